<mvc:View xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc" controllerName="opa4j.navigation.controller.NotFound">
  <Page id="notFoundPage" title="{i18n>notFound}" titleLevel="H1" showNavButton="true" navButtonPress=".onNavBack">
    <Text id="notFoundText" text="{i18n>notFoundText} /{view>/hash}" class="sapUiResponsiveMargin"/>
  </Page>
</mvc:View>
