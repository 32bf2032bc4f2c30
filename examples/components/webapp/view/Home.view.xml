<mvc:View xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc" xmlns:core="sap.ui.core"
  controllerName="opa4j.components.controller.Home">
  <Page id="homePage" title="{i18n>appTitle}" titleLevel="H1"
    class="sapUiContentPadding sapUiResponsivePadding--header">
    <headerContent>
      <Button id="compareButton" text="{i18n>compare}" press=".onCompare"/>
    </headerContent>
    <mvc:View id="banner" viewName="module:opa4j/components/view/Banner"/>

    <Panel id="countersPanel" headerText="{i18n>counters}" class="sapUiSmallMarginTop">
      <Label text="{i18n>shopper}" labelFor="shopperInput" width="100%"/>
      <Input id="shopperInput" value="{shopper>/name}" valueLiveUpdate="true" width="14rem"/>
      <HBox wrap="Wrap">
        <core:ComponentContainer id="apples" usage="apples" settings="{id: 'counter'}" autoPrefixId="true"
          async="true" lifecycle="Container" propagateModel="true"/>
        <core:ComponentContainer id="eggs" usage="eggs" settings="{id: 'counter'}" autoPrefixId="true"
          async="true" lifecycle="Container"/>
      </HBox>
    </Panel>

    <Panel id="notesPanel" headerText="{i18n>notes}" class="sapUiSmallMarginTop">
      <HBox alignItems="Center" wrap="Wrap">
        <Button id="openNotesButton" text="{i18n>openNotes}" enabled="{= !${view>/notesOpen} }" press=".onOpenNotes"/>
        <Button id="closeNotesButton" text="{i18n>closeNotes}" enabled="{view>/notesOpen}" press=".onCloseNotes"
          class="sapUiTinyMarginBeginEnd"/>
        <Text id="notesStatus" text="{i18n>notesNotLoaded}"/>
      </HBox>
    </Panel>

    <Panel id="taxPanel" headerText="{i18n>tax}" class="sapUiSmallMarginTop">
      <Label text="{i18n>netPrice}" labelFor="netInput" width="100%"/>
      <HBox alignItems="Center" wrap="Wrap">
        <Input id="netInput" value="{view>/net}" type="Number" width="8rem"/>
        <Button id="addTaxButton" text="{i18n>addTax}" press=".onAddTax" class="sapUiTinyMarginBeginEnd"/>
        <Text id="gross" text="{i18n>grossPrice}: {view>/gross}" visible="{= !!${view>/gross} }"/>
      </HBox>
    </Panel>
  </Page>
</mvc:View>
