<core:FragmentDefinition xmlns="sap.m" xmlns:core="sap.ui.core">
  <Dialog id="helloDialog" core:require="{formatMessage: 'sap/base/strings/formatMessage'}"
    title="{parts: ['i18n>hello', 'recipient>/name'], formatter: 'formatMessage'}" class="sapUiContentPadding">
    <Text id="helloDialogText" text="{i18n>dialogText}"/>
    <endButton>
      <Button id="helloDialogCloseButton" text="{i18n>ok}" type="Emphasized" press=".onClose"/>
    </endButton>
  </Dialog>
</core:FragmentDefinition>
