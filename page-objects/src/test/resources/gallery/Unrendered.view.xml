<mvc:View xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc" controllerName="gallery.Unrendered">
  <Page showHeader="false">
    <List id="growing" growing="true" growingThreshold="2" items="{/few}">
      <StandardListItem title="{path: 'Name', formatter: '.shout'}" description="Code {Code}" visible="{= ${ID} !== 20 }"/>
    </List>
    <Table id="responsive" growing="true" growingThreshold="2" items="{/beyondLimit}">
      <columns><Column/><Column/><Column visible="false"/></columns>
      <ColumnListItem>
        <ObjectNumber number="{path: 'ID', type: 'sap.ui.model.type.Float', formatOptions: {decimals: 2}}" unit="kg"/>
        <Text text="The last one" visible="{= ${ID} === 129 }"/>
        <Text text="Secret {ID}"/>
      </ColumnListItem>
    </Table>
    <List id="made" visible="false" growing="true" growingThreshold="2" items="{path: '/few', factory: '.makeItem'}"/>
    <Button id="show" text="Show" press=".onShow"/>
    <List id="empty"/>
  </Page>
</mvc:View>
