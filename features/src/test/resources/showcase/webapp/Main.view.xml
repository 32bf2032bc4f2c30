<mvc:View xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc" xmlns:core="sap.ui.core" xmlns:u="sap.ui.unified"
  xmlns:html="http://www.w3.org/1999/xhtml" controllerName="showcase.Main">
  <Text id="said" text="Nothing yet"/>
  <HBox id="buttons" wrap="Wrap">
    <Button id="photo" text="Photo"/>
    <Button text="Add" press=".say('First')"/>
    <Button text="Add" press=".say('Second')"/>
    <Button text='Say "it" in the "Main" view' press=".say('Quoted')"/>
    <Button text="Locked" enabled="false"/>
    <Button text="Ask" press=".onAsk"/>
    <Button text="Greet" press=".onGreet"/>
    <Button text="Save" press=".onSave"/>
    <Button text="Refresh" press=".onRefresh"/>
    <Link text="Help" href="plain.html" target="_blank"/>
    <MenuButton text="File">
      <Menu itemSelected=".onMenu">
        <MenuItem text="Export"><MenuItem text="PDF"/></MenuItem>
      </Menu>
    </MenuButton>
    <dependents>
      <Menu id="contextMenu" itemSelected=".onMenu"><MenuItem text="Rename"/></Menu>
    </dependents>
  </HBox>
  <HBox wrap="Wrap" alignItems="Center">
    <Label text="Tags" labelFor="tags"/>
    <MultiInput id="tags" width="20rem" showValueHelp="false"/>
    <MultiComboBox id="colours" width="14rem" tooltip="Colours">
      <core:Item key="r" text="Red"/><core:Item key="b" text="Blue"/>
    </MultiComboBox>
    <Label text="City" labelFor="city"/>
    <Input id="city" width="10rem" showSuggestion="true" submit=".say('Submitted')">
      <suggestionItems><core:Item text="Lisbon"/><core:Item text="Lima"/><core:Item text="Oslo"/></suggestionItems>
    </Input>
    <Label text="Attachment" labelFor="attachment"/>
    <u:FileUploader id="attachment"/>
    <CheckBox text="Express"/>
    <own:Dial xmlns:own="showcase" id="heat"/>
    <Label text="Pending"/>
    <ObjectNumber number="4"/>
    <Input id="unlabelled" width="5rem" valueState="Error" valueStateText="Too short"/>
  </HBox>
  <List id="notes" headerText="Notes" mode="MultiSelect" items="{path: '/Notes', length: 5}">
    <headerToolbar>
      <Toolbar><Title text="Notes"/><SearchField id="noteSearch" width="10rem" search=".say('Notes searched')"/></Toolbar>
    </headerToolbar>
    <InputListItem label="{Text}"><Button text="Read" press=".say(${Text})"/></InputListItem>
  </List>
  <SearchField id="treeSearch" width="10rem" search=".say('Tree searched')"/>
  <Tree id="catalog" items="{fruit>/}"><StandardTreeItem title="{fruit>name}"/></Tree>
  <List id="seasons" growing="true" growingThreshold="1" items="{seasons>/}"><StandardListItem title="{seasons>}"/></List>
  <Panel headerText="Address" expandable="true" width="14rem">
    <IconTabHeader id="tabs">
      <items>
        <IconTabFilter key="home" text="Home address"/>
        <IconTabFilter key="work" text="Work address"/>
        <IconTabFilter key="holiday" text="Holiday address"/>
      </items>
    </IconTabHeader>
  </Panel>
  <html:iframe title="Preview" src="plain.html" width="600" height="150"/>
</mvc:View>
