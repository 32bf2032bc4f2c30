<mvc:View xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc" controllerName="opa4j.components.reuse.counter.Counter">
  <VBox width="14rem" class="sapUiSmallMarginTop">
    <Title id="count" text="{/title}: {/count}" level="H3"/>
    <!-- Stays empty unless the container propagates the host's "shopper" model. -->
    <Text id="countedFor" text="{i18n>countedFor} {shopper>/name}"/>
    <Button id="addButton" text="{i18n>add}" press=".onAdd"/>
  </VBox>
</mvc:View>
