<mvc:View xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc" controllerName="opa4j.navigation.controller.Shelves">
  <Page id="shelvesPage" title="{i18n>shelves}" titleLevel="H1" showNavButton="true" navButtonPress=".onNavBack">
    <VBox class="sapUiResponsiveMargin">
      <Text id="shelf" text="{i18n>shelf}: {= ${view>/path} || ${i18n>allShelves} }" class="sapUiSmallMarginBottom"/>
      <Link id="deepShelfLink" text="{i18n>deepShelf}" press=".navTo('shelves', {'path*': 'fiction/english/gothic'})"/>
    </VBox>
  </Page>
</mvc:View>
