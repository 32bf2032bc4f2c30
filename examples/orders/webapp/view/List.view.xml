<mvc:View xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc" controllerName="opa4j.orders.controller.List">
  <Page id="listPage" title="{i18n>appTitle}" titleLevel="H1" class="sapUiResponsivePadding--header">
    <headerContent>
      <Button id="createButton" text="{i18n>create}" press=".onCreate"/>
    </headerContent>
    <!-- The filter lets a draft stand in for the order that it edits. -->
    <Table id="orderTable" ariaLabelledBy="listPage-title" noDataText="{i18n>noOrders}" contextualWidth="Auto" items="{
      path: '/Orders',
      parameters: {$filter: 'IsActiveEntity eq false or SiblingEntity/IsActiveEntity eq null', $orderby: 'ID'}
    }">
      <columns>
        <Column id="numberColumn" width="5rem"><Text text="{i18n>order}"/></Column>
        <Column id="customerColumn"><Text text="{i18n>customer}"/></Column>
        <Column id="quantityColumn" hAlign="End" minScreenWidth="Tablet" demandPopin="true" popinDisplay="Inline">
          <Text text="{i18n>quantity}"/>
        </Column>
        <Column id="deliveryDateColumn" hAlign="End" minScreenWidth="Tablet" demandPopin="true" popinDisplay="Inline">
          <Text text="{i18n>deliveryDate}"/>
        </Column>
        <Column id="statusColumn"><Text text="{i18n>status}"/></Column>
      </columns>
      <ColumnListItem type="Navigation" press=".onOpen">
        <Text text="{ID}"/>
        <Text text="{Customer}"/>
        <Text text="{Quantity}"/>
        <Text text="{DeliveryDate}"/>
        <Text text="{= %{IsActiveEntity} === false ? ${i18n>draft} : ${Status} }"/>
      </ColumnListItem>
    </Table>
  </Page>
</mvc:View>
