<mvc:View xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc" xmlns:mdc="sap.ui.mdc" xmlns:t="sap.ui.mdc.table" xmlns:fl="sap.ui.fl.variants"
  xmlns:vh="sap.ui.mdc.valuehelp" xmlns:vhc="sap.ui.mdc.valuehelp.content" height="100%">
  <Page showHeader="false">
    <fl:VariantManagement id="views" for="filters,products"/>
    <VariantManagement id="layouts" selectedKey="wide">
      <items><VariantItem key="wide" title="Wide"/><VariantItem key="narrow" title="Narrow"/></items>
    </VariantManagement>
    <mdc:FilterBar id="filters" p13nMode="Item,Value" delegate="{name: 'gallery/report/Filters', payload: {}}">
      <mdc:filterItems>
        <mdc:FilterField id="name" label="Name" propertyKey="Name" conditions="{$filters>/conditions/Name}"/>
        <mdc:FilterField id="supplier" label="Supplier" propertyKey="Supplier" conditions="{$filters>/conditions/Supplier}" valueHelp="suppliers"/>
      </mdc:filterItems>
      <mdc:dependents>
        <mdc:ValueHelp id="suppliers">
          <mdc:dialog>
            <vh:Dialog title="Suppliers">
              <vhc:MTable keyPath="Name">
                <Table items="{/suppliers}">
                  <columns><Column><Text text="Company"/></Column></columns>
                  <ColumnListItem type="Active"><Text text="{Name}"/></ColumnListItem>
                </Table>
              </vhc:MTable>
            </vh:Dialog>
          </mdc:dialog>
        </mdc:ValueHelp>
      </mdc:dependents>
    </mdc:FilterBar>
    <mdc:Table id="products" header="Products" type="ResponsiveTable" p13nMode="Column,Sort,Filter,Group" filter="filters"
      delegate="{name: 'gallery/report/Products', payload: {}}">
      <t:Column id="nameColumn" propertyKey="Name" header="Name"><Text text="{Name}"/></t:Column>
      <t:Column id="supplierColumn" propertyKey="Supplier" header="Supplier"><Text text="{Supplier}"/></t:Column>
    </mdc:Table>
  </Page>
</mvc:View>
