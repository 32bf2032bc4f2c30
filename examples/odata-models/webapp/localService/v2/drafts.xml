<?xml version="1.0" encoding="utf-8"?>
<edmx:Edmx Version="4.0" xmlns:edmx="http://docs.oasis-open.org/odata/ns/edmx">
  <edmx:DataServices>
    <Schema Namespace="Drafts" xmlns="http://docs.oasis-open.org/odata/ns/edm">
      <Annotations Target="Bookshop.Container/Orders">
        <Annotation Term="com.sap.vocabularies.Common.v1.DraftRoot">
          <Record>
            <PropertyValue Property="EditAction" String="Bookshop.Container/OrderEdit"/>
            <PropertyValue Property="PreparationAction" String="Bookshop.Container/OrderPrepare"/>
            <PropertyValue Property="ActivationAction" String="Bookshop.Container/OrderActivate"/>
          </Record>
        </Annotation>
      </Annotations>
    </Schema>
  </edmx:DataServices>
</edmx:Edmx>
