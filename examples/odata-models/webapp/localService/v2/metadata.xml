<?xml version="1.0" encoding="utf-8"?>
<edmx:Edmx Version="1.0" xmlns:edmx="http://schemas.microsoft.com/ado/2007/06/edmx"
    xmlns:m="http://schemas.microsoft.com/ado/2007/08/dataservices/metadata"
    xmlns:sap="http://www.sap.com/Protocols/SAPData">
  <edmx:DataServices m:DataServiceVersion="2.0">
    <Schema Namespace="Bookshop" xmlns="http://schemas.microsoft.com/ado/2008/09/edm">
      <EntityType Name="Book">
        <Key><PropertyRef Name="ID"/></Key>
        <Property Name="ID" Type="Edm.Int32" Nullable="false"/>
        <Property Name="Title" Type="Edm.String"/>
        <Property Name="Stock" Type="Edm.Int32"/>
        <Property Name="AuthorID" Type="Edm.Int32"/>
        <Property Name="ChangedAt" Type="Edm.DateTimeOffset" ConcurrencyMode="Fixed"/>
        <NavigationProperty Name="Author" Relationship="Bookshop.BookAuthor" FromRole="Book" ToRole="Author"/>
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
      <Association Name="BookAuthor">
        <End Role="Book" Type="Bookshop.Book" Multiplicity="*"/>
        <End Role="Author" Type="Bookshop.Author" Multiplicity="0..1"/>
        <ReferentialConstraint>
          <Principal Role="Author"><PropertyRef Name="ID"/></Principal>
          <Dependent Role="Book"><PropertyRef Name="AuthorID"/></Dependent>
        </ReferentialConstraint>
      </Association>
      <EntityContainer Name="Container" m:IsDefaultEntityContainer="true">
        <EntitySet Name="Books" EntityType="Bookshop.Book"/>
        <EntitySet Name="Authors" EntityType="Bookshop.Author"/>
        <EntitySet Name="Orders" EntityType="Bookshop.Order"/>
        <AssociationSet Name="BookAuthors" Association="Bookshop.BookAuthor">
          <End Role="Book" EntitySet="Books"/>
          <End Role="Author" EntitySet="Authors"/>
        </AssociationSet>
        <FunctionImport Name="Restock" ReturnType="Bookshop.Book" EntitySet="Books" m:HttpMethod="POST" sap:action-for="Bookshop.Book">
          <Parameter Name="ID" Type="Edm.Int32" Mode="In"/>
          <Parameter Name="Amount" Type="Edm.Int32" Mode="In"/>
        </FunctionImport>
        <FunctionImport Name="OrderEdit" ReturnType="Bookshop.Order" EntitySet="Orders" m:HttpMethod="POST" sap:action-for="Bookshop.Order">
          <Parameter Name="ID" Type="Edm.Int32" Mode="In"/>
          <Parameter Name="IsActiveEntity" Type="Edm.Boolean" Mode="In"/>
          <Parameter Name="PreserveChanges" Type="Edm.Boolean" Mode="In"/>
        </FunctionImport>
        <FunctionImport Name="OrderPrepare" ReturnType="Bookshop.Order" EntitySet="Orders" m:HttpMethod="POST" sap:action-for="Bookshop.Order">
          <Parameter Name="ID" Type="Edm.Int32" Mode="In"/>
          <Parameter Name="IsActiveEntity" Type="Edm.Boolean" Mode="In"/>
        </FunctionImport>
        <FunctionImport Name="OrderActivate" ReturnType="Bookshop.Order" EntitySet="Orders" m:HttpMethod="POST" sap:action-for="Bookshop.Order">
          <Parameter Name="ID" Type="Edm.Int32" Mode="In"/>
          <Parameter Name="IsActiveEntity" Type="Edm.Boolean" Mode="In"/>
        </FunctionImport>
      </EntityContainer>
    </Schema>
  </edmx:DataServices>
</edmx:Edmx>
