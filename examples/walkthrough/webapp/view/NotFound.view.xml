<mvc:View xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc" controllerName="opa4j.walkthrough.controller.NotFound">
  <Page id="notFoundPage" title="{i18n>notFoundTitle}" titleLevel="H1" showNavButton="true" navButtonPress=".onNavBack">
    <VBox class="sapUiResponsiveMargin">
      <Text id="notFoundText" text="{i18n>notFoundText}" class="sapUiSmallMarginBottom"/>
      <Link id="overviewLink" text="{i18n>showInvoices}" press=".onShowOverview"/>
    </VBox>
  </Page>
</mvc:View>
