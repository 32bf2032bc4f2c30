<mvc:View xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc" controllerName="opa4j.navigation.controller.Base">
  <Page id="homePage" title="{i18n>appTitle}" titleLevel="H1" class="sapUiResponsivePadding--header">
    <VBox class="sapUiResponsiveMargin">
      <Button id="booksButton" text="{i18n>books}" press=".navTo('books')"/>
      <Button id="authorsButton" text="{i18n>authors}" press=".navTo('authors')"/>
      <Button id="shelvesButton" text="{i18n>shelves}" press=".navTo('shelves')"/>
      <Button id="aboutButton" text="{i18n>about}" press=".display('about')"/>
    </VBox>
  </Page>
</mvc:View>
