<mvc:View xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc" controllerName="opa4j.components.reuse.catalog.Product">
  <VBox>
    <Title id="productName" text="{name}" level="H3"/>
    <Text id="productDescription" text="{description}" class="sapUiSmallMarginTopBottom"/>
    <Button id="allProductsButton" text="{i18n>allProducts}" press=".onShowAll"/>
  </VBox>
</mvc:View>
