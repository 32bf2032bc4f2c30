<mvc:View xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc" controllerName="gallery.Popups">
  <Page showHeader="false">
    <Text id="log" text="nothing"/>
    <Button id="openDialog" text="Dialog" press=".open('dialog')"/>
    <Button id="openOne" text="One" press=".open('one')"/>
    <Button id="openSeveral" text="Several" press=".open('several')"/>
    <Button id="openBusy" text="Busy" press=".open('busy')"/>
    <Button id="openPopover" text="Popover" press=".openBy('popover', $event)"/>
    <Button id="openMessages" text="Messages" press=".openBy('messages', $event)"/>
    <Button id="ask" text="Ask" press=".onAsk"/>
    <MessageStrip id="strip" type="Warning" text="Stock is low" showIcon="true" showCloseButton="true">
      <link><Link text="Order"/></link>
    </MessageStrip>
    <dependents>
      <Dialog id="dialog" title="Order">
        <Input id="note"/>
        <buttons>
          <Button text="Check" press=".log('checked')"/>
          <Button text="More" press=".open('inner')"/>
          <Button text="OK" press=".close('dialog')"/>
        </buttons>
      </Dialog>
      <Dialog id="inner">
        <customHeader><Bar><contentMiddle><Title text="Details"/></contentMiddle></Bar></customHeader>
        <Text text="Nothing more"/>
        <endButton><Button text="OK" press=".close('inner')"/></endButton>
      </Dialog>
      <ResponsivePopover id="popover" title="Hint" placement="Bottom">
        <Text text="Press on"/>
        <endButton><Button text="Got it" press=".close('popover')"/></endButton>
      </ResponsivePopover>
      <SelectDialog id="one" title="Item" items="{/few}" search=".onSearch" confirm=".onConfirm" cancel=".log('cancelled')">
        <StandardListItem title="{Name}"/>
      </SelectDialog>
      <TableSelectDialog id="several" title="Goods" multiSelect="true" items="{/goods}" confirm=".onConfirm">
        <columns><Column><Text text="Name"/></Column></columns>
        <ColumnListItem><Text text="{Name}"/></ColumnListItem>
      </TableSelectDialog>
      <BusyDialog id="busy" text="Working" showCancelButton="true" close=".log('stopped')"/>
      <MessagePopover id="messages" activeTitlePress=".log('to the field')">
        <MessageItem type="Error" title="Name is missing" activeTitle="true"/>
        <MessageItem type="Warning" title="Price is high" description="It has doubled"/>
      </MessagePopover>
    </dependents>
  </Page>
</mvc:View>
