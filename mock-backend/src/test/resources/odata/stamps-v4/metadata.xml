<?xml version="1.0" encoding="utf-8"?>
<edmx:Edmx Version="4.0" xmlns:edmx="http://docs.oasis-open.org/odata/ns/edmx">
  <edmx:DataServices>
    <Schema Namespace="Stamps" xmlns="http://docs.oasis-open.org/odata/ns/edm">
      <EntityType Name="Note">
        <Key><PropertyRef Name="ID"/><PropertyRef Name="IsActiveEntity"/></Key>
        <Property Name="ID" Type="Edm.Int32" Nullable="false"/>
        <Property Name="IsActiveEntity" Type="Edm.Boolean" Nullable="false"/>
        <Property Name="HasActiveEntity" Type="Edm.Boolean"/>
        <Property Name="HasDraftEntity" Type="Edm.Boolean"/>
        <Property Name="Text" Type="Edm.String"/>
        <Property Name="Day" Type="Edm.Date" Nullable="false"/>
        <Property Name="Changed" Type="Edm.DateTimeOffset" Nullable="false"/>
        <NavigationProperty Name="DraftAdministrativeData" Type="Stamps.DraftAdministrativeData" ContainsTarget="true"/>
      </EntityType>
      <EntityType Name="DraftAdministrativeData">
        <Key><PropertyRef Name="DraftUUID"/></Key>
        <Property Name="DraftUUID" Type="Edm.Guid" Nullable="false"/>
        <Property Name="LastChangeDateTime" Type="Edm.DateTimeOffset"/>
      </EntityType>
      <EntityContainer Name="Service">
        <EntitySet Name="Notes" EntityType="Stamps.Note">
          <Annotation Term="com.sap.vocabularies.Common.v1.DraftRoot"><Record/></Annotation>
        </EntitySet>
      </EntityContainer>
    </Schema>
  </edmx:DataServices>
</edmx:Edmx>
