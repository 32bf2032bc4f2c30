<?xml version="1.0" encoding="utf-8"?>
<edmx:Edmx Version="4.0" xmlns:edmx="http://docs.oasis-open.org/odata/ns/edmx">
  <edmx:DataServices>
    <Schema Namespace="Bookshop" xmlns="http://docs.oasis-open.org/odata/ns/edm">
      <EntityType Name="Book">
        <Key><PropertyRef Name="ID"/></Key>
        <Property Name="ID" Type="Edm.Int32" Nullable="false"/>
        <Property Name="Title" Type="Edm.String"/>
        <Property Name="Stock" Type="Edm.Int32"/>
        <Property Name="AuthorID" Type="Edm.Int32"/>
        <Property Name="ChangedAt" Type="Edm.DateTimeOffset"/>
        <NavigationProperty Name="Author" Type="Bookshop.Author">
          <ReferentialConstraint Property="AuthorID" ReferencedProperty="ID"/>
        </NavigationProperty>
      </EntityType>
      <EntityType Name="Author">
        <Key><PropertyRef Name="ID"/></Key>
        <Property Name="ID" Type="Edm.Int32" Nullable="false"/>
        <Property Name="Name" Type="Edm.String"/>
      </EntityType>
      <EntityType Name="Order">
        <Key><PropertyRef Name="ID"/><PropertyRef Name="IsActiveEntity"/></Key>
        <Property Name="ID" Type="Edm.Int32" Nullable="false"/>
        <Property Name="Note" Type="Edm.String"/>
        <Property Name="IsActiveEntity" Type="Edm.Boolean" Nullable="false"/>
        <Property Name="HasActiveEntity" Type="Edm.Boolean"/>
        <Property Name="HasDraftEntity" Type="Edm.Boolean"/>
      </EntityType>
      <Action Name="Restock" IsBound="true" EntitySetPath="in">
        <Parameter Name="in" Type="Bookshop.Book"/>
        <Parameter Name="Amount" Type="Edm.Int32"/>
        <ReturnType Type="Bookshop.Book"/>
      </Action>
      <Action Name="draftEdit" IsBound="true" EntitySetPath="in">
        <Parameter Name="in" Type="Bookshop.Order"/>
        <Parameter Name="PreserveChanges" Type="Edm.Boolean"/>
        <ReturnType Type="Bookshop.Order"/>
      </Action>
      <Action Name="draftPrepare" IsBound="true" EntitySetPath="in">
        <Parameter Name="in" Type="Bookshop.Order"/>
        <ReturnType Type="Bookshop.Order"/>
      </Action>
      <Action Name="draftActivate" IsBound="true" EntitySetPath="in">
        <Parameter Name="in" Type="Bookshop.Order"/>
        <ReturnType Type="Bookshop.Order"/>
      </Action>
      <EntityContainer Name="Container">
        <EntitySet Name="Books" EntityType="Bookshop.Book">
          <NavigationPropertyBinding Path="Author" Target="Authors"/>
        </EntitySet>
        <EntitySet Name="Authors" EntityType="Bookshop.Author"/>
        <EntitySet Name="Orders" EntityType="Bookshop.Order"/>
      </EntityContainer>
      <Annotations Target="Bookshop.Container/Books">
        <Annotation Term="Org.OData.Core.V1.OptimisticConcurrency">
          <Collection><PropertyPath>ChangedAt</PropertyPath></Collection>
        </Annotation>
      </Annotations>
      <Annotations Target="Bookshop.Container/Orders">
        <Annotation Term="com.sap.vocabularies.Common.v1.DraftRoot">
          <Record>
            <PropertyValue Property="EditAction" String="Bookshop.draftEdit"/>
            <PropertyValue Property="PreparationAction" String="Bookshop.draftPrepare"/>
            <PropertyValue Property="ActivationAction" String="Bookshop.draftActivate"/>
          </Record>
        </Annotation>
      </Annotations>
    </Schema>
  </edmx:DataServices>
</edmx:Edmx>
