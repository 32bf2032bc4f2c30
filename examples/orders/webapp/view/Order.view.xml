<mvc:View xmlns="sap.m" xmlns:core="sap.ui.core" xmlns:form="sap.ui.layout.form" xmlns:mvc="sap.ui.core.mvc"
  controllerName="opa4j.orders.controller.Order">
  <Page id="orderPage" title="{= ${view>/draft} ? ${i18n>draft} : ${i18n>order} } {view>/id}" titleLevel="H2"
    class="sapUiResponsivePadding--header">
    <headerContent>
      <Button id="closeButton" icon="sap-icon://decline" tooltip="{i18n>closeOrder}" press=".onClose"/>
    </headerContent>
    <form:SimpleForm id="orderForm" editable="true" layout="ColumnLayout" ariaLabelledBy="orderPage-title">
      <Label text="{i18n>customer}"/>
      <Input id="customerInput" value="{Customer}" maxLength="40" required="true" editable="{view>/draft}"/>
      <Label text="{i18n>quantity}"/>
      <Input id="quantityInput" value="{Quantity}" required="true" editable="{view>/draft}"/>
      <Label text="{i18n>deliveryDate}"/>
      <DatePicker id="deliveryDatePicker" value="{DeliveryDate}" required="true" editable="{view>/draft}"/>
      <Label text="{i18n>country}"/>
      <Select id="countrySelect" selectedKey="{Country}" forceSelection="false" editable="{view>/draft}">
        <core:Item key="FR" text="{i18n>france}"/>
        <core:Item key="DE" text="{i18n>germany}"/>
        <core:Item key="ES" text="{i18n>spain}"/>
      </Select>
      <Label text="{i18n>express}"/>
      <CheckBox id="expressCheckBox" selected="{Express}" editable="{view>/draft}"/>
      <Label text="{i18n>status}"/>
      <Text id="status" text="{Status}"/>
    </form:SimpleForm>
    <footer>
      <OverflowToolbar id="orderToolbar">
        <Button id="messagesButton" icon="sap-icon://message-popup" tooltip="{i18n>messages}" visible="{view>/draft}"
          text="{= ${messages>/}.length }" type="{= ${messages>/}.length ? 'Negative' : 'Transparent' }"
          press=".onToggleMessages">
          <dependents>
            <MessagePopover id="messagePopover" items="{messages>/}">
              <MessageItem type="{messages>type}" title="{messages>message}" subtitle="{messages>additionalText}"/>
            </MessagePopover>
          </dependents>
        </Button>
        <ToolbarSpacer/>
        <Button id="saveButton" text="{i18n>save}" type="Emphasized" visible="{view>/draft}" press=".onSave"/>
        <Button id="discardButton" text="{i18n>discard}" visible="{view>/draft}" press=".onDiscard"/>
        <Button id="editButton" text="{i18n>edit}" type="Emphasized" visible="{= !${view>/draft} }" press=".onEdit"/>
        <MenuButton id="shipButton" text="{i18n>ship}" visible="{= !${view>/draft} }" enabled="{= %{Status} === 'Open' }">
          <Menu id="shipMenu">
            <MenuItem id="byRoadItem" text="{i18n>byRoad}" press=".onShip('road')"/>
            <MenuItem id="byAirItem" text="{i18n>byAir}" press=".onShip('air')"/>
          </Menu>
        </MenuButton>
        <Button id="deleteButton" text="{i18n>delete}" visible="{= !${view>/draft} }" press=".onDelete"/>
      </OverflowToolbar>
    </footer>
  </Page>
</mvc:View>
