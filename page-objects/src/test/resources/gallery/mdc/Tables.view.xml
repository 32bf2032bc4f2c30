<mvc:View xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc" xmlns:mdc="sap.ui.mdc" xmlns:t="sap.ui.mdc.table" height="100%" controllerName="gallery.Tables">
  <Page showHeader="false">
    <Text id="log" text="nothing"/>
    <mdc:Table id="responsive" type="ResponsiveTable" p13nMode="Sort" selectionMode="Multi" threshold="10" rowPress=".onMdcRow"
      delegate="{name: 'gallery/mdc/Delegate', payload: {}}">
      <t:Column id="responsiveName" propertyKey="Name" header="Name"><Text text="{Name}"/></t:Column>
      <t:Column propertyKey="ID" header="Number"><Text text="{ID}"/></t:Column>
    </mdc:Table>
    <mdc:Table id="grid" type="Table" p13nMode="Sort" selectionMode="Multi" threshold="10" rowPress=".onMdcRow"
      delegate="{name: 'gallery/mdc/Delegate', payload: {}}">
      <t:Column id="gridName" propertyKey="Name" header="Name"><Text text="{Name}"/></t:Column>
      <t:Column propertyKey="ID" header="Number"><Text text="{ID}"/></t:Column>
    </mdc:Table>
  </Page>
</mvc:View>
