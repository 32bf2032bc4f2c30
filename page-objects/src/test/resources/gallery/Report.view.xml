<mvc:View xmlns:mvc="sap.ui.core.mvc" xmlns:core="sap.ui.core" controllerName="gallery.Report">
  <core:ComponentContainer id="app" name="gallery.report" async="true" manifest="true" height="100%" autoPrefixId="true" settings="{id: 'report'}"/>
</mvc:View>
