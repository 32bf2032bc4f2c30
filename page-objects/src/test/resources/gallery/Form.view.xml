<mvc:View controllerName="gallery.Fields" xmlns="sap.m" xmlns:core="sap.ui.core" xmlns:mvc="sap.ui.core.mvc" xmlns:f="sap.ui.layout.form" xmlns:gallery="gallery">
  <Page id="page" showHeader="false">
    <f:SimpleForm id="form" editable="true" layout="ResponsiveGridLayout" title="Order">
      <Label text="Number"/><Text text="4711"/>
      <Label text="Name" required="true"/><Input value="{/name}"/>
      <Label text="Town"/><Input/><Input/>
      <Label text="Country"/>
      <gallery:TeamSelect items="{/countries}"><core:Item key="{key}" text="{name}"/></gallery:TeamSelect>
      <Label text="Markets"/>
      <MultiComboBox items="{/countries}" selectedKeys="DE"><core:Item key="{key}" text="{name}"/></MultiComboBox>
      <Label text="Due"/><DatePicker/>
      <Label text="Amount"/><StepInput/>
      <Label text="Size"/>
      <RadioButtonGroup columns="2"><RadioButton text="Small"/><RadioButton text="Large"/></RadioButtonGroup>
      <Label/><CheckBox text="Gift"/>
    </f:SimpleForm>
    <VBox id="loose">
      <Label text="Rating:"/><gallery:Stars/>
    </VBox>
  </Page>
</mvc:View>
