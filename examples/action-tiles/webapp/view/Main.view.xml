<mvc:View xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc" xmlns:tiles="opa4j.actiontiles.control"
  controllerName="opa4j.actiontiles.controller.Main" displayBlock="true">
  <App id="app">
    <Page id="page" title="{i18n>appTitle}" titleLevel="H1"
      class="sapUiContentPadding sapUiResponsivePadding--header">
      <Panel id="contacts" headerText="{i18n>contacts}">
        <HBox wrap="Wrap">
          <tiles:RoundTile id="adaTile" title="Ada" action=".onAction"
            actions="{= [${i18n>call}, ${i18n>mail}, ${i18n>share}] }"/>
          <tiles:RoundTile id="graceTile" title="Grace" action=".onAction"
            actions="{= [${i18n>call}, ${i18n>mail}, ${i18n>share}, ${i18n>remove}] }"/>
        </HBox>
      </Panel>

      <Panel id="handlers" headerText="{i18n>handlers}" class="sapUiSmallMarginTop">
        <Label text="{i18n>city}" labelFor="cityInput" width="100%"/>
        <Input id="cityInput" value="{/city}" width="14rem"/>
        <!-- These buttons have no IDs on purpose. -->
        <HBox wrap="Wrap" columnGap="0.5rem">
          <Button text="{i18n>literals}" press=".show('tea', 2, true)"/>
          <Button text="{i18n>boundValue}" press=".show(${/city})"/>
          <Button text="{i18n>source}" press=".show(${$source>/text})"/>
          <ToggleButton text="{i18n>parameters}" press=".show(${$parameters>/pressed})"/>
          <Button text="{i18n>event}" press=".showEvent($event)"/>
        </HBox>
        <Text id="received" text="{i18n>received}: {/received}" visible="{= !!${/received} }"
          class="sapUiSmallMarginTop"/>
      </Panel>
    </Page>
  </App>
</mvc:View>
