<mvc:View controllerName="gallery.Fields" xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc" xmlns:mdc="sap.ui.mdc">
  <VBox>
    <mdc:Field id="name" value="{/name}"/>
    <mdc:Field id="day" value="{path: '/day', type: 'sap.ui.model.type.Date'}"/>
    <mdc:Field id="shown" value="{/name}" editMode="Display"/>
  </VBox>
</mvc:View>
