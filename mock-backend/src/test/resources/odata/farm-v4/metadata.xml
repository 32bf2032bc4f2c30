<?xml version="1.0" encoding="utf-8"?>
<edmx:Edmx Version="4.0" xmlns:edmx="http://docs.oasis-open.org/odata/ns/edmx">
  <edmx:DataServices>
    <Schema Namespace="example.farm" Alias="Farm" xmlns="http://docs.oasis-open.org/odata/ns/edm">
      <TypeDefinition Name="Mark" UnderlyingType="Edm.String" MaxLength="3"/>
      <ComplexType Name="Place"><Property Name="Code" Type="Edm.String"/><Property Name="Soil" Type="Edm.String"/></ComplexType>
      <EntityType Name="Delivery">
        <Key><PropertyRef Name="ID"/></Key>
        <Property Name="ID" Type="Edm.String" MaxLength="6" Nullable="false"/>
        <Property Name="Driver" Type="Edm.String"/>
        <Property Name="Weight" Type="Edm.Decimal" Precision="5" Scale="2"/>
        <Property Name="Arrived" Type="Edm.DateTimeOffset" Nullable="false"/>
        <Property Name="Marks" Type="Collection(Farm.Mark)"/>
        <Property Name="Slip" Type="Edm.Stream"/>
        <NavigationProperty Name="Crates" Type="Collection(Farm.Crate)" Partner="Delivery" ContainsTarget="true"/>
      </EntityType>
      <EntityType Name="Crate">
        <Key><PropertyRef Name="DeliveryID"/><PropertyRef Name="Number"/></Key>
        <Property Name="DeliveryID" Type="Edm.String" MaxLength="6" Nullable="false"/>
        <Property Name="Number" Type="Edm.Byte" Nullable="false"/>
        <Property Name="Label" Type="Edm.String"/>
        <NavigationProperty Name="Delivery" Type="Farm.Delivery" Partner="Crates">
          <ReferentialConstraint Property="DeliveryID" ReferencedProperty="ID"/>
        </NavigationProperty>
      </EntityType>
      <EntityType Name="Tank">
        <Key><PropertyRef Name="Code"/></Key>
        <Property Name="Code" Type="Edm.String" Nullable="false"/>
        <NavigationProperty Name="Valves" Type="Collection(Farm.Valve)"/>
      </EntityType>
      <EntityType Name="Valve">
        <Key><PropertyRef Name="ID"/></Key>
        <Property Name="ID" Type="Edm.Int32" Nullable="false"/>
        <Property Name="FittedTo" Type="Edm.String"/>
        <NavigationProperty Name="Source" Type="Farm.Tank"/>
      </EntityType>
      <EntityType Name="Lot">
        <Key><PropertyRef Name="Place/Code" Alias="PlaceCode"/></Key>
        <Property Name="Place" Type="Farm.Place" Nullable="false"/>
        <Property Name="Crop" Type="Edm.String"/>
      </EntityType>
      <Action Name="begin" IsBound="true">
        <Parameter Name="in" Type="Collection(Farm.Delivery)"/><Parameter Name="Driver" Type="Edm.String" MaxLength="5"/>
        <ReturnType Type="Farm.Delivery"/>
      </Action>
      <Action Name="edit" IsBound="true"><Parameter Name="in" Type="Farm.Delivery"/><ReturnType Type="Farm.Delivery"/></Action>
      <Action Name="save" IsBound="true"><Parameter Name="in" Type="Farm.Delivery"/><ReturnType Type="Farm.Delivery"/></Action>
      <Action Name="discard"/>
      <Function Name="report"><ReturnType Type="Edm.Stream"/></Function>
      <EntityContainer Name="Container">
        <EntitySet Name="Deliveries" EntityType="Farm.Delivery">
          <Annotation Term="com.sap.vocabularies.Session.v1.StickySessionSupported">
            <Record>
              <PropertyValue Property="NewAction" String="example.farm.begin"/>
              <PropertyValue Property="EditAction" String="example.farm.edit"/>
              <PropertyValue Property="SaveAction" String="example.farm.save"/>
              <PropertyValue Property="DiscardAction" String="discard"/>
            </Record>
          </Annotation>
        </EntitySet>
        <EntitySet Name="Tanks" EntityType="Farm.Tank"/>
        <EntitySet Name="Valves" EntityType="Farm.Valve"/>
        <EntitySet Name="Lots" EntityType="Farm.Lot"/>
        <ActionImport Name="discard" Action="Farm.discard"/>
        <FunctionImport Name="report" Function="Farm.report"/>
      </EntityContainer>
    </Schema>
  </edmx:DataServices>
</edmx:Edmx>
