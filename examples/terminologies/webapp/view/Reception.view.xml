<mvc:View xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc" controllerName="opa4j.terminologies.controller.Reception"
  displayBlock="true">
  <App id="app">
    <Page id="page" title="{i18n>appTitle}" titleLevel="H1"
      class="sapUiContentPadding sapUiResponsivePadding--header">
      <VBox class="sapUiSmallMarginBottom">
        <Title id="welcome" text="{i18n>welcome}" level="H2"/>
        <Text id="room" text="{i18n>room}" class="sapUiTinyMarginTop"/>
        <Text id="hours" text="{i18n>hours}" class="sapUiSmallMarginBottom"/>
        <Label id="personLabel" text="{i18n>person}" labelFor="personInput"/>
        <Input id="personInput" value="{/name}" valueLiveUpdate="true" width="14rem"/>
        <Button id="registerButton" text="{i18n>register}" type="Emphasized" enabled="{= !!${/name} }"
          press=".onRegister"/>
      </VBox>
      <List id="people" headerText="{i18n>people}" headerLevel="H2" items="{/people}">
        <StandardListItem title="{name}"/>
      </List>
      <footer>
        <Toolbar>
          <Text id="active" text="{i18n>active}: {= ${/active} || ${i18n>none} }"/>
        </Toolbar>
      </footer>
    </Page>
  </App>
</mvc:View>
