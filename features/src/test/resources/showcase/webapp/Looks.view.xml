<mvc:View xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc" xmlns:tnt="sap.tnt">
  <Text id="said" text="Nothing yet"/>
  <Toolbar>
    <Button icon="sap-icon://cart" text="Add to Cart" press=".say"/>
    <Button icon="sap-icon://cart" tooltip="Warenkorb" press=".say"/>
    <Button icon="sap-icon://navigation-right-arrow" tooltip="One week on" press=".say"/>
    <Button icon="sap-icon://legend" tooltip="Show the Key" press=".say"/>
    <Button icon="sap-icon://clear-filter" tooltip="Clear Filter" press=".say"/>
    <Button type="Transparent" text="View all" press=".say"/>
    <Button icon="sap-icon://hint" press=".explain">
      <dependents><ResponsivePopover id="hint" title="Hint"><Text text="Look closely"/></ResponsivePopover></dependents>
    </Button>
  </Toolbar>
  <HBox>
    <VBox><Text text="Customer"/><Text text="Beacon"/></VBox>
    <VBox><Text text="Manager"/><Text text="Ada"/></VBox>
    <ObjectAttribute title="Town" text="Leeds"/>
    <GenericTile header="Open Risks"><TileContent><NumericContent value="13"/></TileContent></GenericTile>
  </HBox>
  <Label text="Gone" labelFor="gone"/>
  <Input id="gone" visible="false"/>
  <Input value="Plain"/>
  <DatePicker value="2026-03-01" valueFormat="yyyy-MM-dd"/>
  <VBox height="20rem">
    <tnt:SideNavigation>
      <tnt:NavigationList><tnt:NavigationListItem text="Home"/><tnt:NavigationListItem text="Reports"><tnt:NavigationListItem text="Sales"/></tnt:NavigationListItem></tnt:NavigationList>
      <tnt:fixedItem><tnt:NavigationList><tnt:NavigationListItem text="Legal"/></tnt:NavigationList></tnt:fixedItem>
    </tnt:SideNavigation>
  </VBox>
</mvc:View>
