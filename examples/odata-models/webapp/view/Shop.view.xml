<mvc:View xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc">
  <SearchField id="search" search=".onSearch"/>
  <List id="books" growing="true" growingThreshold="5" itemPress=".onSelectBook"
      items="{path: '/Books', parameters: {expand: 'Author'}, sorter: {path: 'Title'}}">
    <StandardListItem type="Active" title="{Title}" info="{Author/Name}"/>
  </List>
  <Toolbar id="book">
    <Input id="title" value="{Title}"/>
    <Text id="stock" text="{Stock}"/>
    <Button id="create" text="New" press=".onCreate"/>
    <Button id="save" text="Save" press=".onSave"/>
    <Button id="delete" text="Delete" press=".onDelete"/>
    <Button id="restock" text="Restock" press=".onRestock"/>
  </Toolbar>
  <Toolbar id="order">
    <Input id="note" value="{Note}"/>
    <CheckBox id="active" text="Active" selected="{IsActiveEntity}" displayOnly="true"/>
    <Button id="edit" text="Edit order" press=".onEditOrder"/>
    <Button id="activate" text="Activate" press=".onActivateOrder"/>
    <Button id="discard" text="Discard" press=".onDiscardOrder"/>
  </Toolbar>
  <List id="messages" items="{messages>/}">
    <StandardListItem title="{messages>message}" info="{messages>type}"/>
  </List>
</mvc:View>
