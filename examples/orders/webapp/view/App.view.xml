<mvc:View xmlns="sap.m" xmlns:f="sap.f" xmlns:mvc="sap.ui.core.mvc" controllerName="opa4j.orders.controller.App"
  displayBlock="true">
  <App id="shell">
    <f:FlexibleColumnLayout id="columns" backgroundDesign="Solid"/>
  </App>
</mvc:View>
