<?xml version="1.0" encoding="utf-8"?>
<edmx:Edmx Version="1.0" xmlns:edmx="http://schemas.microsoft.com/ado/2007/06/edmx"
    xmlns:m="http://schemas.microsoft.com/ado/2007/08/dataservices/metadata" xmlns:sap="http://www.sap.com/Protocols/SAPData">
  <edmx:DataServices m:DataServiceVersion="2.0">
    <Schema Namespace="Shop" xmlns="http://schemas.microsoft.com/ado/2008/09/edm">
      <ComplexType Name="Address">
        <Property Name="City" Type="Edm.String"/>
        <Property Name="Zip" Type="Edm.String"/>
      </ComplexType>
      <EntityType Name="Customer">
        <Key><PropertyRef Name="CustomerID"/></Key>
        <Property Name="CustomerID" Type="Edm.String" Nullable="false"/>
        <Property Name="Name" Type="Edm.String" Nullable="false" MaxLength="20"/>
        <Property Name="Address" Type="Shop.Address"/>
        <Property Name="Version" Type="Edm.Int32" ConcurrencyMode="Fixed"/>
        <NavigationProperty Name="Orders" Relationship="Shop.Customer_Orders" FromRole="Customer" ToRole="Orders"/>
      </EntityType>
      <EntityType Name="Order">
        <Key><PropertyRef Name="OrderID"/></Key>
        <Property Name="OrderID" Type="Edm.Int32" Nullable="false"/>
        <Property Name="CustomerID" Type="Edm.String"/>
        <Property Name="Note" Type="Edm.String"/>
        <Property Name="Total" Type="Edm.Decimal" Precision="10" Scale="2"/>
        <Property Name="Paid" Type="Edm.Boolean" DefaultValue="false"/>
        <Property Name="Placed" Type="Edm.DateTime"/>
        <NavigationProperty Name="Customer" Relationship="Shop.Customer_Orders" FromRole="Orders" ToRole="Customer"/>
        <NavigationProperty Name="Items" Relationship="Shop.Order_Items" FromRole="Order" ToRole="Items"/>
        <NavigationProperty Name="Tags" Relationship="Shop.Order_Tags" FromRole="Orders" ToRole="Tags"/>
      </EntityType>
      <EntityType Name="Item">
        <Key><PropertyRef Name="OrderID"/><PropertyRef Name="Position"/></Key>
        <Property Name="OrderID" Type="Edm.Int32" Nullable="false"/>
        <Property Name="Position" Type="Edm.Int16" Nullable="false"/>
        <Property Name="Product" Type="Edm.String"/>
        <Property Name="Quantity" Type="Edm.Int32"/>
      </EntityType>
      <EntityType Name="Tag">
        <Key><PropertyRef Name="Label"/></Key>
        <Property Name="Label" Type="Edm.String" Nullable="false"/>
        <NavigationProperty Name="Orders" Relationship="Shop.Order_Tags" FromRole="Tags" ToRole="Orders"/>
      </EntityType>
      <EntityType Name="Reading">
        <Key>
          <PropertyRef Name="Guid"/><PropertyRef Name="Big"/><PropertyRef Name="Amount"/><PropertyRef Name="Ratio"/>
          <PropertyRef Name="Flag"/><PropertyRef Name="Day"/><PropertyRef Name="Stamp"/><PropertyRef Name="Clock"/>
          <PropertyRef Name="Bytes"/>
        </Key>
        <Property Name="Guid" Type="Edm.Guid" Nullable="false"/>
        <Property Name="Big" Type="Edm.Int64" Nullable="false"/>
        <Property Name="Amount" Type="Edm.Decimal" Nullable="false" Precision="5" Scale="2"/>
        <Property Name="Ratio" Type="Edm.Double" Nullable="false"/>
        <Property Name="Flag" Type="Edm.Boolean" Nullable="false"/>
        <Property Name="Day" Type="Edm.DateTime" Nullable="false"/>
        <Property Name="Stamp" Type="Edm.DateTimeOffset" Nullable="false"/>
        <Property Name="Clock" Type="Edm.Time" Nullable="false"/>
        <Property Name="Bytes" Type="Edm.Binary" Nullable="false"/>
      </EntityType>
      <EntityType Name="Sale" sap:semantics="aggregate">
        <Key><PropertyRef Name="ID"/></Key>
        <Property Name="ID" Type="Edm.String" Nullable="false"/>
        <Property Name="Region" Type="Edm.String" sap:aggregation-role="dimension"/>
        <Property Name="Year" Type="Edm.Int16" sap:aggregation-role="dimension"/>
        <Property Name="Revenue" Type="Edm.Decimal" Precision="10" Scale="2" sap:aggregation-role="measure"/>
      </EntityType>
      <EntityType Name="File" m:HasStream="true">
        <Key><PropertyRef Name="ID"/></Key>
        <Property Name="ID" Type="Edm.Int32" Nullable="false"/>
        <Property Name="FileName" Type="Edm.String"/>
      </EntityType>
      <Association Name="Customer_Orders">
        <End Role="Customer" Type="Shop.Customer" Multiplicity="0..1"/>
        <End Role="Orders" Type="Shop.Order" Multiplicity="*"/>
        <ReferentialConstraint>
          <Principal Role="Customer"><PropertyRef Name="CustomerID"/></Principal>
          <Dependent Role="Orders"><PropertyRef Name="CustomerID"/></Dependent>
        </ReferentialConstraint>
      </Association>
      <Association Name="Order_Items">
        <End Role="Order" Type="Shop.Order" Multiplicity="1"><OnDelete Action="Cascade"/></End>
        <End Role="Items" Type="Shop.Item" Multiplicity="*"/>
      </Association>
      <Association Name="Order_Tags">
        <End Role="Orders" Type="Shop.Order" Multiplicity="*"/>
        <End Role="Tags" Type="Shop.Tag" Multiplicity="*"/>
      </Association>
      <EntityContainer Name="Entities" m:IsDefaultEntityContainer="true">
        <EntitySet Name="Customers" EntityType="Shop.Customer"/>
        <EntitySet Name="Orders" EntityType="Shop.Order"/>
        <EntitySet Name="Items" EntityType="Shop.Item"/>
        <EntitySet Name="Tags" EntityType="Shop.Tag"/>
        <EntitySet Name="Readings" EntityType="Shop.Reading"/>
        <EntitySet Name="Sales" EntityType="Shop.Sale"/>
        <EntitySet Name="Files" EntityType="Shop.File"/>
        <AssociationSet Name="Customer_Orders" Association="Shop.Customer_Orders">
          <End Role="Customer" EntitySet="Customers"/><End Role="Orders" EntitySet="Orders"/>
        </AssociationSet>
        <AssociationSet Name="Order_Items" Association="Shop.Order_Items">
          <End Role="Order" EntitySet="Orders"/><End Role="Items" EntitySet="Items"/>
        </AssociationSet>
        <AssociationSet Name="Order_Tags" Association="Shop.Order_Tags">
          <End Role="Orders" EntitySet="Orders"/><End Role="Tags" EntitySet="Tags"/>
        </AssociationSet>
        <FunctionImport Name="Pay" ReturnType="Shop.Order" EntitySet="Orders" m:HttpMethod="POST" sap:action-for="Shop.Order">
          <Parameter Name="OrderID" Type="Edm.Int32" Mode="In"/>
          <Parameter Name="On" Type="Edm.DateTime" Mode="In"/>
        </FunctionImport>
        <FunctionImport Name="Unpaid" ReturnType="Collection(Shop.Order)" EntitySet="Orders" m:HttpMethod="GET"/>
        <FunctionImport Name="Turnover" ReturnType="Edm.Decimal" m:HttpMethod="GET"/>
      </EntityContainer>
    </Schema>
  </edmx:DataServices>
</edmx:Edmx>
