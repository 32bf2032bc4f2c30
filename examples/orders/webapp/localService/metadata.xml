<?xml version="1.0" encoding="UTF-8"?>
<edmx:Edmx Version="4.0" xmlns:edmx="http://docs.oasis-open.org/odata/ns/edmx">
  <edmx:Reference Uri="https://sap.github.io/odata-vocabularies/vocabularies/Common.xml">
    <edmx:Include Alias="Common" Namespace="com.sap.vocabularies.Common.v1"/>
  </edmx:Reference>
  <edmx:Reference Uri="https://oasis-tcs.github.io/odata-vocabularies/vocabularies/Org.OData.Core.V1.xml">
    <edmx:Include Alias="Core" Namespace="Org.OData.Core.V1"/>
  </edmx:Reference>
  <edmx:DataServices>
    <Schema Namespace="OrderService" xmlns="http://docs.oasis-open.org/odata/ns/edm">
      <EntityContainer Name="EntityContainer">
        <EntitySet Name="Orders" EntityType="OrderService.Orders">
          <NavigationPropertyBinding Path="SiblingEntity" Target="Orders"/>
        </EntitySet>
      </EntityContainer>

      <EntityType Name="Orders">
        <Key>
          <PropertyRef Name="ID"/>
          <PropertyRef Name="IsActiveEntity"/>
        </Key>
        <Property Name="ID" Type="Edm.Int32" Nullable="false"/>
        <Property Name="Customer" Type="Edm.String" MaxLength="40"/>
        <Property Name="Quantity" Type="Edm.Int32"/>
        <Property Name="DeliveryDate" Type="Edm.Date"/>
        <Property Name="Country" Type="Edm.String" MaxLength="2"/>
        <Property Name="Express" Type="Edm.Boolean"/>
        <Property Name="Status" Type="Edm.String" MaxLength="10"/>
        <Property Name="ModifiedAt" Type="Edm.DateTimeOffset" Precision="7"/>
        <Property Name="IsActiveEntity" Type="Edm.Boolean" Nullable="false" DefaultValue="true"/>
        <Property Name="HasActiveEntity" Type="Edm.Boolean" Nullable="false" DefaultValue="false"/>
        <Property Name="HasDraftEntity" Type="Edm.Boolean" Nullable="false" DefaultValue="false"/>
        <NavigationProperty Name="DraftAdministrativeData" Type="OrderService.DraftAdministrativeData" ContainsTarget="true"/>
        <NavigationProperty Name="SiblingEntity" Type="OrderService.Orders"/>
      </EntityType>
      <EntityType Name="DraftAdministrativeData">
        <Key><PropertyRef Name="DraftUUID"/></Key>
        <Property Name="DraftUUID" Type="Edm.Guid" Nullable="false"/>
        <Property Name="CreationDateTime" Type="Edm.DateTimeOffset" Precision="7"/>
        <Property Name="CreatedByUser" Type="Edm.String" MaxLength="256"/>
        <Property Name="DraftIsCreatedByMe" Type="Edm.Boolean"/>
        <Property Name="LastChangeDateTime" Type="Edm.DateTimeOffset" Precision="7"/>
        <Property Name="LastChangedByUser" Type="Edm.String" MaxLength="256"/>
        <Property Name="InProcessByUser" Type="Edm.String" MaxLength="256"/>
        <Property Name="DraftIsProcessedByMe" Type="Edm.Boolean"/>
      </EntityType>

      <Action Name="ship" IsBound="true" EntitySetPath="in">
        <Parameter Name="in" Type="OrderService.Orders"/>
        <Parameter Name="carrier" Type="Edm.String"/>
        <ReturnType Type="OrderService.Orders"/>
      </Action>
      <Action Name="draftEdit" IsBound="true" EntitySetPath="in">
        <Parameter Name="in" Type="OrderService.Orders"/>
        <Parameter Name="PreserveChanges" Type="Edm.Boolean"/>
        <ReturnType Type="OrderService.Orders"/>
      </Action>
      <Action Name="draftPrepare" IsBound="true" EntitySetPath="in">
        <Parameter Name="in" Type="OrderService.Orders"/>
        <Parameter Name="SideEffectsQualifier" Type="Edm.String"/>
        <ReturnType Type="OrderService.Orders"/>
      </Action>
      <Action Name="draftActivate" IsBound="true" EntitySetPath="in">
        <Parameter Name="in" Type="OrderService.Orders"/>
        <ReturnType Type="OrderService.Orders"/>
      </Action>

      <Annotations Target="OrderService.EntityContainer/Orders">
        <Annotation Term="Common.DraftRoot">
          <Record Type="Common.DraftRootType">
            <PropertyValue Property="ActivationAction" String="OrderService.draftActivate"/>
            <PropertyValue Property="EditAction" String="OrderService.draftEdit"/>
            <PropertyValue Property="PreparationAction" String="OrderService.draftPrepare"/>
          </Record>
        </Annotation>
        <Annotation Term="Core.OptimisticConcurrency">
          <Collection><PropertyPath>ModifiedAt</PropertyPath></Collection>
        </Annotation>
      </Annotations>
      <Annotations Target="OrderService.Orders/ID">
        <Annotation Term="Core.Computed" Bool="true"/>
      </Annotations>
      <Annotations Target="OrderService.Orders/ModifiedAt">
        <Annotation Term="Core.Computed" Bool="true"/>
      </Annotations>
    </Schema>
  </edmx:DataServices>
</edmx:Edmx>
