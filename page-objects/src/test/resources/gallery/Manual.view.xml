<mvc:View controllerName="gallery.Fields" xmlns="sap.m" xmlns:core="sap.ui.core" xmlns:mvc="sap.ui.core.mvc" xmlns:f="sap.ui.layout.form" xmlns:gallery="gallery">
  <Page showHeader="false">
    <Label text="Country" labelFor="country"/>
    <Select id="country" items="{/countries}"><core:Item key="{key}" text="{name}"/></Select>
    <Input id="city" showSuggestion="true">
      <suggestionItems><core:Item text="Lima"/><core:Item text="Seoul"/><core:Item text="Seville"/></suggestionItems>
    </Input>
    <DatePicker id="due"/>
    <f:SimpleForm id="orderForm" editable="true" layout="ResponsiveGridLayout">
      <Label text="Name"/><Input/>
      <Label text="Town"/><Input/><Input/>
      <Label text="Markets"/>
      <MultiComboBox items="{/countries}"><core:Item key="{key}" text="{name}"/></MultiComboBox>
      <Label text="Due"/><DatePicker/>
      <Label/><CheckBox text="Gift"/>
    </f:SimpleForm>
    <MenuButton id="fileButton" text="File">
      <Menu><MenuItem text="Export"><MenuItem text="PDF" press=".log"/></MenuItem></Menu>
    </MenuButton>
    <List>
      <StandardListItem title="Milk"/>
      <contextMenu><Menu><MenuItem text="Copy"/><MenuItem text="Delete" press=".log"/></Menu></contextMenu>
    </List>
    <gallery:Stars id="stars"/>
    <Text id="log" text="{/log}"/>
  </Page>
</mvc:View>
