<mvc:View xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc" xmlns:t="sap.ui.table" xmlns:c="sap.m.table.columnmenu" controllerName="gallery.Cells">
  <Page showHeader="false">
    <Text id="log" text="nothing"/>
    <t:Table id="grid" rows="{/few}" visibleRowCount="4" rowActionCount="1">
      <t:Column sortProperty="ID" filterProperty="ID" filterType="sap.ui.model.type.Integer"><Label text="ID"/><t:template><Text text="{ID}"/></t:template></t:Column>
      <t:Column sortProperty="Name" filterProperty="Name" headerMenu="gridMenu"><Label text="Name"/><t:template><Text text="{Name}"/></t:template></t:Column>
      <t:Column><Label text="Parity"/><t:template><Text text="{Parity}"/></t:template></t:Column>
      <t:rowActionTemplate><t:RowAction><t:RowActionItem type="Delete" press=".onPart"/></t:RowAction></t:rowActionTemplate>
    </t:Table>
    <Table id="responsive" mode="MultiSelect" items="{/goods}">
      <columns><Column headerMenu="menu"><Text text="Name"/></Column></columns>
      <ColumnListItem><Text text="{Name}"/></ColumnListItem>
    </Table>
    <dependents>
      <c:Menu id="gridMenu"/>
      <c:Menu id="menu">
        <c:QuickSort change=".onQuickSort"><c:items><c:QuickSortItem key="Name" label="Name"/></c:items></c:QuickSort>
        <c:items><c:ActionItem label="Explain" press=".log('explained')"/></c:items>
      </c:Menu>
    </dependents>
  </Page>
</mvc:View>
