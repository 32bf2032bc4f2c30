<mvc:View xmlns="sap.m" xmlns:f="sap.f" xmlns:c="sap.f.cards" xmlns:w="sap.ui.integration.widgets" xmlns:mvc="sap.ui.core.mvc" controllerName="gallery.Cards">
  <Page showHeader="false">
    <Text id="log" text="nothing"/>
    <f:Card width="20rem" height="15rem">
      <f:header><c:NumericHeader title="Revenue" subtitle="This year" number="65" scale="K" press=".onHeader"/></f:header>
      <f:content><Text text="Three open"/></f:content>
    </f:Card>
    <VBox height="100rem"/>
    <w:Card id="sales" manifest="card.json" dataMode="Auto" width="20rem" action=".onAction"/>
    <VBox height="100rem"/>
    <w:Card id="returns" manifest="card.json" dataMode="Auto" width="20rem"/>
  </Page>
</mvc:View>
