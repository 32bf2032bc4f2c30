<?xml version="1.0" encoding="UTF-8"?>
<edmx:Edmx Version="1.0" xmlns:edmx="http://schemas.microsoft.com/ado/2007/06/edmx"
  xmlns:m="http://schemas.microsoft.com/ado/2007/08/dataservices/metadata">
  <edmx:DataServices m:DataServiceVersion="2.0">
    <Schema Namespace="Billing" xmlns="http://schemas.microsoft.com/ado/2008/09/edm">
      <EntityType Name="Invoice">
        <Key><PropertyRef Name="ID"/></Key>
        <Property Name="ID" Type="Edm.Int32" Nullable="false"/>
        <Property Name="Name" Type="Edm.String" Nullable="false" MaxLength="40"/>
        <Property Name="Quantity" Type="Edm.Int32" Nullable="false"/>
        <Property Name="Supplier" Type="Edm.String" Nullable="false" MaxLength="40"/>
        <Property Name="Status" Type="Edm.String" MaxLength="1"/>
        <Property Name="Price" Type="Edm.Decimal" Precision="9" Scale="2"/>
        <NavigationProperty Name="ToSupplier" Relationship="Billing.SupplierInvoices" FromRole="Invoice" ToRole="Supplier"/>
      </EntityType>
      <EntityType Name="Supplier">
        <Key><PropertyRef Name="Name"/></Key>
        <Property Name="Name" Type="Edm.String" Nullable="false" MaxLength="40"/>
        <Property Name="City" Type="Edm.String" MaxLength="40"/>
        <Property Name="Country" Type="Edm.String" MaxLength="40"/>
        <NavigationProperty Name="ToInvoices" Relationship="Billing.SupplierInvoices" FromRole="Supplier" ToRole="Invoice"/>
      </EntityType>
      <Association Name="SupplierInvoices">
        <End Role="Supplier" Type="Billing.Supplier" Multiplicity="1"/>
        <End Role="Invoice" Type="Billing.Invoice" Multiplicity="*"/>
        <ReferentialConstraint>
          <Principal Role="Supplier"><PropertyRef Name="Name"/></Principal>
          <Dependent Role="Invoice"><PropertyRef Name="Supplier"/></Dependent>
        </ReferentialConstraint>
      </Association>
      <EntityContainer Name="BillingService" m:IsDefaultEntityContainer="true">
        <EntitySet Name="Invoices" EntityType="Billing.Invoice"/>
        <EntitySet Name="Suppliers" EntityType="Billing.Supplier"/>
        <AssociationSet Name="SupplierInvoicesSet" Association="Billing.SupplierInvoices">
          <End Role="Supplier" EntitySet="Suppliers"/>
          <End Role="Invoice" EntitySet="Invoices"/>
        </AssociationSet>
      </EntityContainer>
    </Schema>
  </edmx:DataServices>
</edmx:Edmx>
