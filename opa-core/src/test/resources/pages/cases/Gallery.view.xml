<mvc:View xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc" xmlns:core="sap.ui.core" xmlns:f="sap.f" xmlns:cards="sap.f.cards"
    xmlns:form="sap.ui.layout.form" xmlns:t="sap.ui.table" xmlns:tnt="sap.tnt" xmlns:u="sap.ui.unified" xmlns:wc="sap.ui.webc.main">
  <Text id="status" text="untouched"/>
  <HBox wrap="Wrap" alignItems="Start">
    <VBox width="400px">
      <Button text="Save" type="Emphasized"/>
      <Button icon="sap-icon://add" tooltip="New order"/>
      <Button text="Locked" enabled="false"/>
      <ToggleButton text="Bold"/>
      <MenuButton text="File"><menu><Menu><MenuItem text="Export"/></Menu></menu></MenuButton>
      <SegmentedButton><items><SegmentedButtonItem text="Day"/><SegmentedButtonItem text="Week"/></items></SegmentedButton>
      <Text text="Help"/>
      <Link id="helpLink" text="Help"/>
      <ObjectStatus id="approved" text="Approved" active="true"/>
      <core:Icon id="logo" src="sap-icon://home" tooltip="Home" decorative="false"/>
      <Text text="Shouted words" class="upper"/>
      <Breadcrumbs currentLocationText="Laptops"><Link text="Shop"/><Link text="Computers"/></Breadcrumbs>
      <MessageStrip text="Stock is low" showCloseButton="true"/>
      <OverflowToolbar width="150px"><Button text="Cut"/><Button text="Copy all of it"/><Button text="Paste"/></OverflowToolbar>
      <ObjectHeader id="header" title="Notebook" titleActive="true" intro="Supplier" introActive="true" number="12" numberUnit="EUR"/>
      <HBox>
        <GenericTile header="Open orders"/>
        <GenericTile header="Closed orders" state="Disabled"/>
      </HBox>
      <f:Card><f:header><cards:Header title="Plain card"/></f:header><f:content><Text text="Three open"/></f:content></f:Card>
    </VBox>
    <VBox width="400px">
      <form:SimpleForm editable="true" layout="ColumnLayout">
        <Label text="Name" required="true"/><Input value="Ada"/>
        <Label text="Country"/><Select><core:Item text="Spain"/><core:Item text="Peru"/></Select>
        <Label text="City"/><ComboBox/>
        <Label text="Delivery"/><DatePicker/>
        <Label text="Amount"/><StepInput/>
        <Label text="Notes"/><TextArea/>
        <Label text="Volume"/><Slider/>
        <Label text="Stars"/><RatingIndicator/>
        <Label text="Customer"/><Text text="Babbage"/>
      </form:SimpleForm>
      <Title text="Remark"/>
      <Input id="remark"/>
      <HBox><CheckBox id="terms"/><Text text="I accept the terms"/></HBox>
      <HBox><Text text="Dark mode"/><Switch id="dark"/></HBox>
      <CheckBox text="Express" selected="true"/>
      <RadioButtonGroup><RadioButton text="Cash"/><RadioButton text="Card"/></RadioButtonGroup>
      <SearchField placeholder="Find a product"/>
    </VBox>
    <VBox width="400px">
      <u:Calendar id="days"/>
      <List id="colours" mode="MultiSelect"><StandardListItem title="Red"/><StandardListItem title="Blue" type="Active"/></List>
      <Panel id="stock" headerText="Stock" expandable="true" expanded="true">
        <Table id="shelves" items="{path: '/fruit', length: 2}">
          <columns><Column><Text text="Fruit"/></Column><Column><Text text="Quantity"/></Column></columns>
          <ColumnListItem><Text text="{name}"/><Input value="{stock}"/></ColumnListItem>
        </Table>
      </Panel>
      <Panel id="fixed" headerText="Returns"><List id="returns"/></Panel>
      <t:Table id="grid" rows="{/fruit}" visibleRowCount="3">
        <t:Column><Label text="Kind"/><t:template><Text text="{name} tree"/></t:template></t:Column>
      </t:Table>
    </VBox>
    <VBox width="400px">
      <IconTabBar><items><IconTabFilter text="Details"><Text text="All about it"/></IconTabFilter><IconTabFilter text="History"/></items></IconTabBar>
      <tnt:SideNavigation height="120px"><tnt:NavigationList><tnt:NavigationListItem text="Inbox"/><tnt:NavigationListItem text="Outbox"/></tnt:NavigationList></tnt:SideNavigation>
      <Wizard height="200px"><WizardStep title="Basket"/><WizardStep title="Payment"/><WizardStep title="Done"/></Wizard>
      <wc:Input placeholder="Your town"/>
      <wc:Button id="send" text="Send"/>
      <wc:CheckBox text="Urgent"/>
      <wc:Panel headerText="Archive"><wc:Label text="Old things"/></wc:Panel>
      <wc:List headerText="Rivers"><wc:StandardListItem text="Aire"/><wc:StandardListItem text="Ouse"/></wc:List>
      <core:HTML content="&lt;div&gt;&lt;button&gt;Plain&lt;/button&gt;&lt;label&gt;Code &lt;input&gt;&lt;/label&gt;&lt;/div&gt;"/>
    </VBox>
  </HBox>
</mvc:View>
