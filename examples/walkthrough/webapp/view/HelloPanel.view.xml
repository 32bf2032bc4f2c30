<mvc:View xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc" xmlns:core="sap.ui.core"
  controllerName="opa4j.walkthrough.controller.HelloPanel" displayBlock="true"
  core:require="{formatMessage: 'sap/base/strings/formatMessage'}">
  <Panel id="panel" headerText="{i18n>greetingTitle}" width="auto" class="sapUiResponsiveMargin">
    <HBox alignItems="Center" wrap="Wrap">
      <Label id="nameLabel" text="{i18n>name}" labelFor="nameInput" class="sapUiTinyMarginEnd"/>
      <Input id="nameInput" value="{recipient>/name}" valueLiveUpdate="true" width="14rem" class="sapUiSmallMarginEnd"/>
      <Text id="greeting" text="{parts: ['i18n>hello', 'recipient>/name'], formatter: 'formatMessage'}"/>
    </HBox>
    <Button id="sayHelloButton" text="{i18n>sayHello}" press=".onSayHello" class="sapUiTinyMarginEnd"/>
    <Button id="helloDialogButton" text="{i18n>openDialog}" icon="sap-icon://world" press=".onOpenDialog"/>
  </Panel>
</mvc:View>
