<mvc:View xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc" displayBlock="true">
  <Panel id="biographyPanel" headerText="{i18n>biography}" class="sapUiSmallMarginBottom">
    <Text id="biographyText" text="{biography}"/>
  </Panel>
</mvc:View>
