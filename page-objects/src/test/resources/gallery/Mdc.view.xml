<mvc:View xmlns:mvc="sap.ui.core.mvc" xmlns:core="sap.ui.core">
  <!-- An mdc table keeps its sorting in the flexibility layer, which needs an app component. -->
  <core:ComponentContainer id="app" name="gallery.mdc" async="true" manifest="true" height="100%" autoPrefixId="true" settings="{id: 'mdc'}"/>
</mvc:View>
