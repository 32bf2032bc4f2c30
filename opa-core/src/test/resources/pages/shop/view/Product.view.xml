<mvc:View xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc" xmlns:core="sap.ui.core">
  <Page id="page" title="Details">
    <Title id="title" text="One product"/>
  </Page>
</mvc:View>
