<mvc:View xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc" controllerName="opa4j.components.reuse.catalog.Products">
  <List id="productList" headerText="{i18n>products}" headerLevel="H3" items="{/}">
    <StandardListItem title="{name}" type="Navigation" press=".onOpen(${id})"/>
  </List>
</mvc:View>
