<mvc:View xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc" xmlns:core="sap.ui.core" xmlns:wt="opa4j.walkthrough.control"
  controllerName="opa4j.walkthrough.controller.Detail"
  core:require="{Decimal: 'sap/ui/model/odata/type/Decimal'}">
  <Page id="detailPage" title="{i18n>invoice}" titleLevel="H1" showNavButton="true" navButtonPress=".onNavBack">
    <ObjectHeader id="invoiceHeader" title="{Name}" titleLevel="H2"
      number="{path: 'Price', type: 'Decimal', constraints: {scale: 2}}" numberUnit="EUR">
      <ObjectAttribute id="quantity" title="{i18n>quantity}" text="{Quantity}"/>
    </ObjectHeader>
    <Panel id="supplierPanel" headerText="{i18n>supplier}" width="auto" class="sapUiResponsiveMargin">
      <VBox>
        <Text id="supplierName" text="{ToSupplier/Name}"/>
        <Text id="supplierCity" text="{ToSupplier/City}"/>
        <Text id="supplierCountry" text="{ToSupplier/Country}"/>
      </VBox>
    </Panel>
    <Panel id="ratingPanel" headerText="{i18n>rating}" width="auto" class="sapUiResponsiveMargin">
      <wt:ProductRating id="rating" change=".onRate"/>
    </Panel>
  </Page>
</mvc:View>
