<mvc:View xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc" controllerName="opa4j.walkthrough.controller.Overview">
  <Page id="overviewPage" title="{i18n>appTitle}" titleLevel="H1" class="sapUiResponsivePadding--header">
    <headerContent>
      <Button id="headerDialogButton" icon="sap-icon://hello-world" tooltip="{i18n>headerDialogTooltip}"
        press=".onOpenDialog"/>
    </headerContent>
    <mvc:XMLView id="helloPanel" viewName="opa4j.walkthrough.view.HelloPanel"/>
    <mvc:XMLView id="invoices" viewName="opa4j.walkthrough.view.InvoiceList"/>
  </Page>
</mvc:View>
