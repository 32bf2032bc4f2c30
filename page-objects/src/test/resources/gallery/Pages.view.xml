<mvc:View xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc" xmlns:core="sap.ui.core">
  <Text id="title" text="Outer"/>
  <Text id="gallery" text="Namesake of its view"/>
  <mvc:XMLView id="left" viewName="gallery.PagesPart" async="true"/>
  <mvc:XMLView id="right" viewName="gallery.PagesPart" async="true"/>
  <core:Fragment id="card" fragmentName="gallery.PagesCard" type="XML"/>
</mvc:View>
