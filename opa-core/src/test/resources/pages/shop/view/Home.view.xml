<mvc:View xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc" xmlns:core="sap.ui.core" controllerName="shop.view.Home">
  <Page id="page" title="Home">
    <Title id="title" text="{i18n>product}"/>
    <Label id="customerLabel" text="{i18n>customer}" labelFor="customer"/>
    <Input id="customer" value="{/customer}" width="10rem"/>
    <Label text="Tags:"/>
    <MultiInput id="tags" placeholder="Add a tag" width="10rem"/>
    <Input id="locked" editable="false" valueState="Error" valueStateText="Locked" width="10rem"/>
    <Button id="add" icon="sap-icon://add" tooltip="Add product" press=".onOpen"/>
    <Button id="off" text="Off" enabled="false"/>
    <Button id="unseen" text="Unseen" visible="false"/>
    <Button id="dropCart" text="Drop cart" press=".onDropCart"/>
    <Panel id="emptyPanel" headerText="Empty"/>
    <List id="products" items="{/products}">
      <CustomListItem>
        <Text id="name" text="{name}"/>
        <ObjectStatus text="{status}"/>
        <Button id="delete" text="Delete"/>
      </CustomListItem>
    </List>
    <core:Fragment id="billing" fragmentName="shop.view.Address" type="XML"/>
    <core:Fragment id="shipping" fragmentName="shop.view.Address" type="XML"/>
    <core:ComponentContainer id="left" name="shop.cart" async="true" lifecycle="Container"/>
    <core:ComponentContainer id="right" name="shop.cart" async="true" lifecycle="Container"/>
    <dependents>
      <Dialog id="dialog" title="New product">
        <Input id="newName"/>
        <endButton><Button id="close" text="Close" press=".onClose"/></endButton>
      </Dialog>
    </dependents>
  </Page>
</mvc:View>
