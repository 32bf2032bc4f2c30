<mvc:View xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc" xmlns:core="sap.ui.core" xmlns:dnd="sap.ui.core.dnd" controllerName="showcase.Chores">
  <Text id="said" text="Nothing yet"/>
  <Button text="Export" press=".onExport"/>
  <Button text="Complain" press=".onComplain"/>
  <Label text="Weekday" labelFor="weekday"/>
  <Select id="weekday"><core:Item key="mo" text="Monday"/><core:Item key="fr" text="Friday"/></Select>
  <Table id="chores" mode="MultiSelect">
    <dragDropConfig><dnd:DragDropInfo sourceAggregation="items" targetAggregation="items" dropPosition="Between" drop=".onDrop"/></dragDropConfig>
    <columns><Column><Text text="Name"/></Column><Column><Text text="Room"/></Column></columns>
    <ColumnListItem><Text text="Dust"/><Text text="Kitchen"/></ColumnListItem>
    <ColumnListItem><Text text="Sweep"/><Text text="Kitchen"/></ColumnListItem>
    <ColumnListItem><Text text="Water"/><Text text="Garden"/></ColumnListItem>
  </Table>
  <VBox height="2000px" justifyContent="End"><Text text="Halfway"/></VBox>
  <VBox height="2000px" justifyContent="End"><Link id="end" text="The end"/></VBox>
</mvc:View>
