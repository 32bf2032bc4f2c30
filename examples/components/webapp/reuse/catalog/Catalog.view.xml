<mvc:View xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc" displayBlock="true" height="100%">
  <NavContainer id="catalogPages" autoFocus="false"/>
</mvc:View>
