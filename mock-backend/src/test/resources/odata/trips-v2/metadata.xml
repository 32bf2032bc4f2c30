<?xml version="1.0" encoding="utf-8"?>
<edmx:Edmx Version="1.0" xmlns:edmx="http://schemas.microsoft.com/ado/2007/06/edmx"
    xmlns:m="http://schemas.microsoft.com/ado/2007/08/dataservices/metadata" xmlns:sap="http://www.sap.com/Protocols/SAPData">
  <edmx:DataServices m:DataServiceVersion="2.0">
    <Schema Namespace="Trips" xmlns="http://schemas.microsoft.com/ado/2008/09/edm">
      <EntityType Name="Stop">
        <Key><PropertyRef Name="Trip"/><PropertyRef Name="Stop"/><PropertyRef Name="DraftUUID"/><PropertyRef Name="IsActiveEntity"/></Key>
        <Property Name="Trip" Type="Edm.String" Nullable="false"/>
        <Property Name="Stop" Type="Edm.String" Nullable="false"/>
        <Property Name="City" Type="Edm.String"/>
        <Property Name="DraftUUID" Type="Edm.Guid" Nullable="false"/>
        <Property Name="IsActiveEntity" Type="Edm.Boolean" Nullable="false"/>
        <Property Name="HasActiveEntity" Type="Edm.Boolean"/>
        <Property Name="HasDraftEntity" Type="Edm.Boolean"/>
      </EntityType>
      <EntityType Name="Trip">
        <Key><PropertyRef Name="Trip"/><PropertyRef Name="DraftUUID"/><PropertyRef Name="IsActiveEntity"/></Key>
        <Property Name="Trip" Type="Edm.String" Nullable="false"/>
        <Property Name="Title" Type="Edm.String"/>
        <Property Name="DraftUUID" Type="Edm.Guid" Nullable="false"/>
        <Property Name="IsActiveEntity" Type="Edm.Boolean" Nullable="false"/>
        <Property Name="HasActiveEntity" Type="Edm.Boolean"/>
        <Property Name="HasDraftEntity" Type="Edm.Boolean"/>
        <NavigationProperty Name="to_Stop" Relationship="Trips.Trip_Stops" FromRole="From" ToRole="To"/>
        <NavigationProperty Name="SiblingEntity" Relationship="Trips.Trip_Sibling" FromRole="From" ToRole="To"/>
      </EntityType>
      <ComplexType Name="Validation"><Property Name="IsValid" Type="Edm.Boolean"/></ComplexType>
      <Association Name="Trip_Stops">
        <End Role="From" Type="Trips.Trip" Multiplicity="1"/><End Role="To" Type="Trips.Stop" Multiplicity="*"/>
      </Association>
      <Association Name="Trip_Sibling">
        <End Role="From" Type="Trips.Trip" Multiplicity="1"/><End Role="To" Type="Trips.Trip" Multiplicity="0..1"/>
      </Association>
      <EntityContainer Name="Entities" m:IsDefaultEntityContainer="true">
        <EntitySet Name="Stops" EntityType="Trips.Stop"/>
        <EntitySet Name="Trips" EntityType="Trips.Trip"/>
        <FunctionImport Name="TripsEdit" ReturnType="Trips.Trip" EntitySet="Trips" m:HttpMethod="POST" sap:action-for="Trips.Trip">
          <Parameter Name="Trip" Type="Edm.String" Mode="In"/>
          <Parameter Name="DraftUUID" Type="Edm.Guid" Mode="In"/>
          <Parameter Name="IsActiveEntity" Type="Edm.Boolean" Mode="In"/>
          <Parameter Name="PreserveChanges" Type="Edm.Boolean" Mode="In"/>
        </FunctionImport>
        <FunctionImport Name="TripsActivation" ReturnType="Trips.Trip" EntitySet="Trips" m:HttpMethod="POST" sap:action-for="Trips.Trip">
          <Parameter Name="Trip" Type="Edm.String" Mode="In"/>
          <Parameter Name="DraftUUID" Type="Edm.Guid" Mode="In"/>
          <Parameter Name="IsActiveEntity" Type="Edm.Boolean" Mode="In"/>
        </FunctionImport>
        <FunctionImport Name="TripsValidation" ReturnType="Trips.Validation" m:HttpMethod="GET" sap:action-for="Trips.Trip">
          <Parameter Name="Trip" Type="Edm.String" Mode="In"/>
          <Parameter Name="DraftUUID" Type="Edm.Guid" Mode="In"/>
          <Parameter Name="IsActiveEntity" Type="Edm.Boolean" Mode="In"/>
        </FunctionImport>
      </EntityContainer>
    </Schema>
  </edmx:DataServices>
</edmx:Edmx>
