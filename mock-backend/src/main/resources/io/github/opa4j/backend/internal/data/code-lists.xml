<?xml version="1.0" encoding="utf-8"?>
<edmx:Edmx Version="4.0" xmlns:edmx="http://docs.oasis-open.org/odata/ns/edmx">
  <edmx:DataServices>
    <Schema Namespace="opa4j.codes" xmlns="http://docs.oasis-open.org/odata/ns/edm">
      <EntityType Name="Code">
        <Key><PropertyRef Name="Code"/></Key>
        <Property Name="Code" Type="Edm.String" Nullable="false"/>
        <Property Name="ISOCode" Type="Edm.String"/>
        <Property Name="Text" Type="Edm.String"/>
        <Property Name="DecimalPlaces" Type="Edm.Int16"/>
      </EntityType>
      <EntityContainer Name="Container"><!-- sets --></EntityContainer>
      <Annotations Target="opa4j.codes.Code/Code">
        <Annotation Term="com.sap.vocabularies.Common.v1.Text" Path="Text"/>
        <Annotation Term="com.sap.vocabularies.Common.v1.UnitSpecificScale" Path="DecimalPlaces"/>
        <Annotation Term="com.sap.vocabularies.CodeList.v1.StandardCode" Path="ISOCode"/>
      </Annotations>
    </Schema>
  </edmx:DataServices>
</edmx:Edmx>
