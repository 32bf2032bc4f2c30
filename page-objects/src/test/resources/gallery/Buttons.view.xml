<mvc:View controllerName="gallery.Buttons" xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc">
  <Page showHeader="false">
    <dependents>
      <ActionSheet id="sheet">
        <Button text="Approve" press=".log"/>
        <Button text="Reject" press=".log"/>
      </ActionSheet>
    </dependents>
    <OverflowToolbar>
      <MenuButton id="hiddenMenu" text="More">
        <menu><Menu itemSelected=".log"><MenuItem text="Print"/></Menu></menu>
        <layoutData><OverflowToolbarLayoutData priority="AlwaysOverflow"/></layoutData>
      </MenuButton>
    </OverflowToolbar>
    <VBox>
      <Text id="log"/>
      <Button id="button" text="Save" press=".log"/>
      <Link id="link" text="Help" press=".log"/>
      <GenericTile id="tile" header="Sales" press=".log"/>
      <MenuButton id="file" text="File">
        <menu>
          <Menu id="fileMenu" itemSelected=".log">
            <MenuItem text="Open"/>
            <MenuItem text="Delete" enabled="false"/>
            <MenuItem text="Export">
              <items><MenuItem text="PDF"/><MenuItem text="Open"/></items>
            </MenuItem>
          </Menu>
        </menu>
      </MenuButton>
      <MenuButton id="split" text="Send" buttonMode="Split" useDefaultActionOnly="true" defaultAction=".log">
        <menu><Menu itemSelected=".log"><MenuItem text="Later"/></Menu></menu>
      </MenuButton>
      <Button id="decide" text="Decide" press=".openSheet"/>
      <VBox width="14rem">
        <Breadcrumbs id="crumbs" currentLocationText="Milk">
          <Link text="All the products" press=".log"/>
          <Link text="Food and drink" press=".log"/>
          <Link text="Dairy" press=".log"/>
        </Breadcrumbs>
      </VBox>
    </VBox>
  </Page>
</mvc:View>
