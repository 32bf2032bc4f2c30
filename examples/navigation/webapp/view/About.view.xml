<mvc:View xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc" controllerName="opa4j.navigation.controller.Base">
  <Page id="aboutPage" title="{i18n>about}" titleLevel="H1" showNavButton="true" navButtonPress=".display('home')">
    <Text id="aboutText" text="{i18n>aboutText}" class="sapUiResponsiveMargin"/>
  </Page>
</mvc:View>
