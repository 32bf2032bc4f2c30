<?xml version="1.0" encoding="utf-8"?>
<edmx:Edmx Version="4.0" xmlns:edmx="http://docs.oasis-open.org/odata/ns/edmx">
  <edmx:DataServices>
    <Schema Namespace="example.shop" Alias="Shop" xmlns="http://docs.oasis-open.org/odata/ns/edm">
      <EnumType Name="Size"><Member Name="Small"/><Member Name="Medium"/><Member Name="Large"/></EnumType>
      <EnumType Name="Diet" IsFlags="true"><Member Name="Vegan" Value="1"/><Member Name="Organic" Value="2"/></EnumType>
      <ComplexType Name="Address">
        <Property Name="City" Type="Edm.String"/>
        <Property Name="Zip" Type="Edm.String"/>
      </ComplexType>
      <EntityType Name="Category">
        <Key><PropertyRef Name="ID"/></Key>
        <Property Name="ID" Type="Edm.String" Nullable="false"/>
        <Property Name="ParentID" Type="Edm.String"/>
        <Property Name="DrillState" Type="Edm.String"/>
        <Property Name="Depth" Type="Edm.Int32"/>
        <Property Name="Below" Type="Edm.Int32"/>
        <Property Name="Rank" Type="Edm.Int32"/>
        <NavigationProperty Name="Parent" Type="Shop.Category" Partner="Children">
          <ReferentialConstraint Property="ParentID" ReferencedProperty="ID"/>
        </NavigationProperty>
        <NavigationProperty Name="Children" Type="Collection(Shop.Category)"/>
        <NavigationProperty Name="Products" Type="Collection(Shop.Product)" Partner="Category"/>
      </EntityType>
      <EntityType Name="Product">
        <Key><PropertyRef Name="ID"/></Key>
        <Property Name="ID" Type="Edm.Int32" Nullable="false"/>
        <Property Name="Name" Type="Edm.String" MaxLength="20"/>
        <Property Name="Price" Type="Edm.Decimal" Precision="10" Scale="2"/>
        <Property Name="Stock" Type="Edm.Int32"/>
        <Property Name="Listed" Type="Edm.Boolean"/>
        <Property Name="Released" Type="Edm.Date"/>
        <Property Name="Size" Type="Shop.Size"/>
        <Property Name="Diet" Type="Shop.Diet"/>
        <Property Name="Origin" Type="Shop.Address"/>
        <Property Name="Keywords" Type="Collection(Edm.String)"/>
        <Property Name="Photo" Type="Edm.Stream"/>
        <Property Name="CategoryID" Type="Edm.String"/>
        <NavigationProperty Name="Category" Type="Shop.Category" Partner="Products">
          <ReferentialConstraint Property="CategoryID" ReferencedProperty="ID"/>
        </NavigationProperty>
        <NavigationProperty Name="Reviews" Type="Collection(Shop.Review)" ContainsTarget="true"/>
      </EntityType>
      <EntityType Name="Drink" BaseType="Shop.Product">
        <Property Name="Litres" Type="Edm.Double"/>
      </EntityType>
      <EntityType Name="Review">
        <Key><PropertyRef Name="Number"/></Key>
        <Property Name="Number" Type="Edm.Int32" Nullable="false"/>
        <Property Name="Stars" Type="Edm.Byte"/>
      </EntityType>
      <EntityType Name="Reading">
        <Key>
          <PropertyRef Name="Guid"/><PropertyRef Name="Big"/><PropertyRef Name="Day"/><PropertyRef Name="Stamp"/>
          <PropertyRef Name="Clock"/><PropertyRef Name="Span"/><PropertyRef Name="Size"/>
        </Key>
        <Property Name="Guid" Type="Edm.Guid" Nullable="false"/>
        <Property Name="Big" Type="Edm.Int64" Nullable="false"/>
        <Property Name="Day" Type="Edm.Date" Nullable="false"/>
        <Property Name="Stamp" Type="Edm.DateTimeOffset" Nullable="false"/>
        <Property Name="Clock" Type="Edm.TimeOfDay" Nullable="false"/>
        <Property Name="Span" Type="Edm.Duration" Nullable="false"/>
        <Property Name="Size" Type="Shop.Size" Nullable="false"/>
      </EntityType>
      <EntityType Name="Profile" OpenType="true">
        <Property Name="Name" Type="Edm.String"/>
      </EntityType>
      <Action Name="restock" IsBound="true">
        <Parameter Name="in" Type="Shop.Product"/>
        <Parameter Name="amount" Type="Edm.Int32"/>
        <ReturnType Type="Shop.Product"/>
      </Action>
      <Action Name="closeShop"/>
      <Function Name="cheaperThan">
        <Parameter Name="price" Type="Edm.Decimal"/>
        <ReturnType Type="Collection(Shop.Product)"/>
      </Function>
      <Function Name="headOffice"><ReturnType Type="Shop.Address"/></Function>
      <EntityContainer Name="Container">
        <EntitySet Name="Categories" EntityType="Shop.Category">
          <Annotation Term="Org.OData.Core.V1.OptimisticConcurrency"><Collection/></Annotation>
        </EntitySet>
        <EntitySet Name="Products" EntityType="Shop.Product">
          <NavigationPropertyBinding Path="Category" Target="Categories"/>
        </EntitySet>
        <EntitySet Name="Readings" EntityType="Shop.Reading"/>
        <Singleton Name="Me" Type="Shop.Profile"/>
        <ActionImport Name="closeShop" Action="Shop.closeShop"/>
        <FunctionImport Name="cheaperThan" Function="Shop.cheaperThan" EntitySet="Products"/>
        <FunctionImport Name="headOffice" Function="Shop.headOffice"/>
      </EntityContainer>
      <Annotations Target="Shop.Category">
        <Annotation Term="Org.OData.Aggregation.V1.RecursiveHierarchy" Qualifier="Tree">
          <Record>
            <PropertyValue Property="NodeProperty" PropertyPath="ID"/>
            <PropertyValue Property="ParentNavigationProperty" NavigationPropertyPath="Parent"/>
          </Record>
        </Annotation>
        <Annotation Term="com.sap.vocabularies.Hierarchy.v1.RecursiveHierarchy" Qualifier="Tree">
          <Record>
            <PropertyValue Property="DrillState" Path="DrillState"/>
            <PropertyValue Property="DistanceFromRoot" Path="Depth"/>
            <PropertyValue Property="LimitedDescendantCount" Path="Below"/>
            <PropertyValue Property="LimitedRank" Path="Rank"/>
          </Record>
        </Annotation>
      </Annotations>
    </Schema>
  </edmx:DataServices>
</edmx:Edmx>
