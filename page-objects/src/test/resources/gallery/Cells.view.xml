<mvc:View xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc" xmlns:core="sap.ui.core" xmlns:up="sap.m.upload" controllerName="gallery.Cells">
  <Page showHeader="false">
    <Text id="log" text="nothing"/>
    <Button id="view" text="Settings" press=".onOpen"/>
    <Table id="goods" mode="Delete" delete=".onDelete" items="{/goods}">
      <columns>
        <Column><Text text="Name"/></Column>
        <Column><Text text="Stock"/></Column>
        <Column><Text text="Stars"/></Column>
        <Column><Text text="Mark"/></Column>
        <Column><Text text="Sold"/></Column>
        <Column><Text text="Note"/></Column>
        <Column><Text text="Price"/></Column>
      </columns>
      <ColumnListItem>
        <Text text="{Name}"/>
        <Text text="{Stock}"/>
        <RatingIndicator value="{= ${Stock} > 4 ? 4 : 2 }"/>
        <HBox><core:Icon src="sap-icon://accept" visible="{Fresh}"/></HBox>
        <Switch state="{Fresh}" type="AcceptReject"/>
        <Input showValueHelp="true"/>
        <ObjectNumber number="{Price}" unit="EUR"/>
      </ColumnListItem>
    </Table>
    <List id="plain" items="{/goods}"><StandardListItem title="{Name}"/></List>
    <Panel id="fixed" headerText="Fixed"/>
    <up:UploadSet id="files" instantUpload="false">
      <up:items><up:UploadSetItem fileName="terms.pdf"/></up:items>
    </up:UploadSet>
    <dependents>
      <ViewSettingsDialog id="settings" title="View" confirm=".onSettings">
        <sortItems><ViewSettingsItem key="Name" text="Name"/><ViewSettingsItem key="Stock" text="In stock"/></sortItems>
        <groupItems><ViewSettingsItem key="Supplier" text="Supplier"/></groupItems>
        <filterItems>
          <ViewSettingsFilterItem key="Supplier" text="Supplier">
            <items><ViewSettingsItem key="ACME" text="ACME"/><ViewSettingsItem key="Dairy" text="Dairy"/></items>
          </ViewSettingsFilterItem>
          <ViewSettingsFilterItem key="Name" text="Name"><items><ViewSettingsItem key="Milk" text="Milk"/></items></ViewSettingsFilterItem>
        </filterItems>
      </ViewSettingsDialog>
    </dependents>
  </Page>
</mvc:View>
