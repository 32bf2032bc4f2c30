<mvc:View xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc" xmlns:core="sap.ui.core"
  controllerName="opa4j.walkthrough.controller.InvoiceList" displayBlock="true"
  core:require="{formatter: 'opa4j/walkthrough/model/formatter', Decimal: 'sap/ui/model/odata/type/Decimal'}">
  <Table id="invoiceList" width="auto" class="sapUiResponsiveMargin" noDataText="{i18n>noInvoices}"
    ariaLabelledBy="invoiceListTitle"
    items="{path: '/Invoices', sorter: [{path: 'Supplier', group: true}, {path: 'Name'}]}">
    <headerToolbar>
      <OverflowToolbar id="invoiceToolbar">
        <Title id="invoiceListTitle" text="{i18n>invoices}" level="H2"/>
        <ToolbarSpacer/>
        <SearchField id="searchField" width="12rem" tooltip="{i18n>searchTooltip}" search=".onSearch"/>
        <Label id="sortLabel" text="{i18n>sortBy}" labelFor="sortSelect">
          <layoutData><OverflowToolbarLayoutData group="1"/></layoutData>
        </Label>
        <Select id="sortSelect" width="9rem" change=".onSort">
          <layoutData><OverflowToolbarLayoutData group="1"/></layoutData>
          <core:Item key="Supplier" text="{i18n>supplier}"/>
          <core:Item key="Name" text="{i18n>name}"/>
          <core:Item key="Quantity" text="{i18n>quantity}"/>
          <core:Item key="Price" text="{i18n>price}"/>
        </Select>
      </OverflowToolbar>
    </headerToolbar>
    <columns>
      <Column id="nameColumn"><Text text="{i18n>name}"/></Column>
      <Column id="quantityColumn" hAlign="End" minScreenWidth="Tablet" demandPopin="true" popinDisplay="Inline">
        <Text text="{i18n>quantity}"/>
      </Column>
      <Column id="supplierColumn" minScreenWidth="Tablet" demandPopin="true" popinDisplay="Inline">
        <Text text="{i18n>supplier}"/>
      </Column>
      <Column id="statusColumn" minScreenWidth="Tablet" demandPopin="true" popinDisplay="Inline">
        <Text text="{i18n>status}"/>
      </Column>
      <Column id="priceColumn" hAlign="End"><Text text="{i18n>price}"/></Column>
    </columns>
    <ColumnListItem type="Navigation" press=".onOpenInvoice">
      <ObjectIdentifier title="{Name}"/>
      <Text id="quantityCell" text="{Quantity}"/>
      <Text text="{Supplier}"/>
      <Text text="{
        parts: ['Status', 'i18n>statusOpen', 'i18n>statusShipped', 'i18n>statusPaid'],
        formatter: 'formatter.status'
      }"/>
      <ObjectNumber number="{path: 'Price', type: 'Decimal', constraints: {scale: 2}}" unit="EUR"/>
    </ColumnListItem>
  </Table>
</mvc:View>
