<mvc:View xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc" xmlns:f="sap.f" xmlns:t="sap.ui.table" xmlns:up="sap.m.upload" controllerName="showcase.Shop">
  <HBox alignItems="Center">
    <Text id="said" text="Nothing yet"/>
    <Button text="Settings" press=".onOpen"/>
    <Button text="Messages" press=".onMessages"/>
    <Breadcrumbs id="trail" currentLocationText="Goods"><Link text="Home" press=".say('At home')"/></Breadcrumbs>
  </HBox>
  <MessageStrip id="hint" text="Stock is low" showCloseButton="true"/>
  <Table id="goods" mode="Delete" delete=".onDelete" items="{/}">
    <columns><Column><Text text="Name"/></Column><Column><Text text="Stock"/></Column></columns>
    <ColumnListItem><Text text="{Name}"/><Text text="{Stock}"/></ColumnListItem>
  </Table>
  <t:Table id="stock" rows="{/}" visibleRowCount="2">
    <t:Column sortProperty="Name" filterProperty="Name"><Label text="Name"/><t:template><Text text="{Name}"/></t:template></t:Column>
    <t:Column sortProperty="Stock"><Label text="Stock"/><t:template><Text text="{Stock}"/></t:template></t:Column>
  </t:Table>
  <up:UploadSet id="files" instantUpload="false"/>
  <Wizard id="checkout" height="20rem" complete=".say('Ordered')">
    <WizardStep title="Cart"><Text text="One item"/></WizardStep>
    <WizardStep title="Payment" validated="{= !!${/0/agreed} }"><CheckBox text="Agreed" selected="{/0/agreed}"/></WizardStep>
  </Wizard>
  <VBox height="8rem" renderType="Bare">
    <f:FlexibleColumnLayout id="columns">
      <f:beginColumnPages>
        <NavContainer id="pages" defaultTransitionName="show">
          <Page title="Order" showNavButton="true" navButtonPress=".onBack"/>
          <Page id="overview" title="Overview"/>
        </NavContainer>
      </f:beginColumnPages>
    </f:FlexibleColumnLayout>
  </VBox>
  <mvc:dependents>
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
      <MessagePopover id="messages">
        <MessageItem type="Error" title="Name is missing"/>
        <MessageItem type="Warning" title="Price is high" subtitle="Milk"/>
      </MessagePopover>
  </mvc:dependents>
</mvc:View>
