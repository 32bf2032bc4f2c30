<mvc:View xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc">
  <Text id="title" text="Nested"/>
  <Input id="note"/>
</mvc:View>
