<mvc:View xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc" controllerName="gallery.Tables">
  <Page showHeader="false">
    <Text id="log" text="nothing"/>
    <Table id="goods" mode="MultiSelect" items="{path: '/goods', sorter: {path: 'Supplier', group: true}}">
      <columns>
        <Column id="nameColumn"><Text text="Name"/></Column>
        <Column minScreenWidth="Tablet" demandPopin="true" mergeDuplicates="true"><Text text="Supplier"/></Column>
        <Column visible="false"><Text text="Secret"/></Column>
        <Column minScreenWidth="Tablet"><Text text="Fresh"/></Column>
        <Column minScreenWidth="Tablet" demandPopin="true"><Text text="Stock"/></Column>
        <Column><Text text="Price"/></Column>
      </columns>
      <ColumnListItem type="Navigation" press=".onRow">
        <ObjectIdentifier title="{Name}" text="by {Supplier}" titleActive="true" titlePress=".onPart"/>
        <Text text="{Supplier}"/>
        <Text text="hidden"/>
        <CheckBox selected="{Fresh}"/>
        <Input id="stock" value="{Stock}"/>
        <ObjectNumber number="{Price}" unit="EUR"/>
      </ColumnListItem>
    </Table>
    <List id="list" mode="SingleSelectMaster" items="{/goods}">
      <StandardListItem title="{Name}" description="{Supplier}"/>
    </List>
    <List id="custom" items="{/goods}">
      <CustomListItem type="Active" press=".onRow">
        <HBox justifyContent="Center"><Button text="Buy {Name}" width="20rem" press=".onPart"/></HBox>
      </CustomListItem>
    </List>
    <Tree id="tree" items="{path: '/tree', parameters: {arrayNames: ['nodes']}}">
      <StandardTreeItem title="{Name}"/>
    </Tree>
    <List id="empty" noDataText="Nothing here"/>
    <List id="loading" busy="true"/>
    <Panel busy="true"><List id="inLoadingPanel"/></Panel>
  </Page>
</mvc:View>
