<mvc:View xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc" xmlns:t="sap.ui.table" controllerName="gallery.Service">
  <Page showHeader="false">
    <Text id="log" text="nothing"/>
    <t:Table id="many" visibleRowCount="6" selectionMode="None"
      cellClick=".onCell">
      <t:Column ><Label text="Name"/><t:template><Text text="{Name}" wrapping="false"/></t:template></t:Column>
    </t:Table>
    <t:Table id="uncounted" visibleRowCount="6" threshold="10">
      <t:Column ><Label text="Name"/><t:template><Text text="{Name}" wrapping="false"/></t:template></t:Column>
    </t:Table>
    <List id="growing" growing="true" growingThreshold="10">
      <StandardListItem title="{Name}"/>
    </List>
  </Page>
</mvc:View>
