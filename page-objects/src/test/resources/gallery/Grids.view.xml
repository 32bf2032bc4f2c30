<mvc:View xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc" xmlns:t="sap.ui.table" controllerName="gallery.Tables">
  <Page showHeader="false">
    <Text id="log" text="nothing"/>
    <Button id="late" text="Change later" press=".onLateChange"/>
    <t:Table id="many" rows="{/many}" visibleRowCount="6" selectionMode="None" cellClick=".onCell">
      <t:Column ><Label text="Name"/><t:template><Text text="{Name}" wrapping="false"/></t:template></t:Column>
      <t:Column ><Label text="Parity"/><t:template><Text text="{Parity}" wrapping="false"/></t:template></t:Column>
    </t:Table>
    <t:Table id="few" rows="{/few}" visibleRowCount="10" fixedColumnCount="1">
      <t:Column sortProperty="ID"><Label text="ID"/><t:template><Text text="{ID}" wrapping="false"/></t:template></t:Column>
      <t:Column visible="false"><Label text="Secret"/><t:template><Text text="{Code}" wrapping="false"/></t:template></t:Column>
      <t:Column ><Label text="Name"/><t:template><Text text="{path: 'Name', formatter: '.shout'}" wrapping="false"/></t:template></t:Column>
      <t:Column><Label text="Action"/><t:template><Button id="go" text="Go" press=".onPart"/></t:template></t:Column>
    </t:Table>
    <t:TreeTable id="tree" rows="{path: '/tree', parameters: {arrayNames: ['nodes']}}" visibleRowCount="6">
      <t:Column ><Label text="Name"/><t:template><Text text="{Name}" wrapping="false"/></t:template></t:Column>
    </t:TreeTable>
    <t:TreeTable id="groups" rows="{path: '/tree', parameters: {arrayNames: ['nodes']}}" visibleRowCount="6"
      useGroupMode="true" groupHeaderProperty="Name">
      <t:Column ><Label text="Name"/><t:template><Text text="{Name}" wrapping="false"/></t:template></t:Column>
    </t:TreeTable>
  </Page>
</mvc:View>
