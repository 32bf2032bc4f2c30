<mvc:View xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc" xmlns:t="sap.ui.table" controllerName="gallery.Tables">
  <t:Table id="many" rows="{/many}" visibleRowCount="3">
    <t:Column><Label text="Name"/><t:template><Text text="{Name}"/></t:template></t:Column>
  </t:Table>
  <t:TreeTable id="tree" rows="{path: '/tree', parameters: {arrayNames: ['nodes'], numberOfExpandedLevels: 1}}" visibleRowCount="1">
    <t:Column><Label text="Name"/><t:template><Text text="{Name}"/></t:template></t:Column>
  </t:TreeTable>
  <t:Table id="empty" rows="{/nothing}" visibleRowCount="1"><t:Column><Label text="Name"/><t:template><Text text="{Name}"/></t:template></t:Column></t:Table>
</mvc:View>
