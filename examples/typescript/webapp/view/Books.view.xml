<mvc:View controllerName="reading.list.controller.Books" displayBlock="true" xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc">
  <Table id="books" headerText="Books" items="{/Books}">
    <columns>
      <Column><Text text="Title"/></Column>
      <Column><Text text="Progress"/></Column>
      <Column><Text text="Action"/></Column>
    </columns>
    <ColumnListItem>
      <Text text="{Title}"/>
      <Text text="{parts: [{path: 'Read', targetType: 'any'}, {path: 'Pages', targetType: 'any'}], formatter: '.progress'}"/>
      <Button text="Read on" press=".onReadOn"/>
    </ColumnListItem>
  </Table>
</mvc:View>
