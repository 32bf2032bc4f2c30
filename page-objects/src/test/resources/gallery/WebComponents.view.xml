<mvc:View xmlns="sap.ui.webc.main" xmlns:m="sap.m" xmlns:mvc="sap.ui.core.mvc" controllerName="gallery.WebComponents">
  <m:HBox>
    <m:VBox width="20rem">
      <m:Text id="log" text="nothing"/>
      <Input placeholder="Your town"/>
      <TextArea placeholder="Remark" maxlength="100"/>
      <CheckBox text="Urgent"/>
      <CheckBox text="Archived" readonly="true"/>
      <m:Label text="Newsletter"/><Switch/>
      <RadioButton name="speed" text="Post" checked="true"/><RadioButton name="speed" text="Courier"/>
      <m:Label text="Size"/>
      <Select><Option text="Small"/><Option text="Large" additionalText="XL"/></Select>
      <ComboBox placeholder="Country"><ComboBoxItem text="Peru"/><ComboBoxItem text="Spain"/></ComboBox>
      <MultiComboBox placeholder="Colours"><MultiComboBoxItem text="Red"/><MultiComboBoxItem text="Blue"/></MultiComboBox>
      <m:Label text="Delivery"/><DatePicker formatPattern="dd.MM.yyyy"/>
      <Button text="Send" click=".onSend"/>
    </m:VBox>
    <m:VBox width="30rem">
      <Panel headerText="Archive" collapsed="true"><Label text="Old things"/></Panel>
      <List id="fruit" headerText="Fruit" mode="MultiSelect" growing="Button" loadMore=".onMore">
        <GroupHeaderListItem text="Local"/>
        <StandardListItem text="Apple" description="Crisp"/>
        <StandardListItem text="Pear"/>
      </List>
      <Table id="stock" mode="MultiSelect">
        <columns><TableColumn><Label text="Product"/></TableColumn><TableColumn><Label text="Amount"/></TableColumn></columns>
        <rows>
          <TableRow><TableCell><Label text="Milk"/></TableCell><TableCell><Label text="3"/></TableCell></TableRow>
          <TableRow><TableCell><Label text="Salt"/></TableCell><TableCell><Label text="8"/></TableCell></TableRow>
        </rows>
      </Table>
      <Table id="none" noDataText="No data"><columns><TableColumn><Label text="Order"/></TableColumn></columns></Table>
      <Dialog id="confirm" headerText="Send it?">
        <Label text="This cannot be undone."/>
        <footer><Button text="Yes" click=".onYes"/></footer>
      </Dialog>
    </m:VBox>
  </m:HBox>
</mvc:View>
