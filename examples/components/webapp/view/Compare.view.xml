<mvc:View xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc" controllerName="opa4j.components.controller.Compare">
  <Page id="comparePage" title="{i18n>compare}" titleLevel="H1" showNavButton="true" navButtonPress=".onHome">
    <HBox wrap="Wrap">
      <Panel id="leftPanel" headerText="{i18n>left}" width="20rem" class="sapUiSmallMargin"/>
      <Panel id="rightPanel" headerText="{i18n>right}" width="20rem" class="sapUiSmallMargin"/>
    </HBox>
  </Page>
</mvc:View>
