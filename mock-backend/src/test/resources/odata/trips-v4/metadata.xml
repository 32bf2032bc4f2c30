<?xml version="1.0" encoding="utf-8"?>
<edmx:Edmx Version="4.0" xmlns:edmx="http://docs.oasis-open.org/odata/ns/edmx">
  <edmx:DataServices>
    <Schema Namespace="Trips" xmlns="http://docs.oasis-open.org/odata/ns/edm">
      <EntityType Name="Trip">
        <Key><PropertyRef Name="ID"/><PropertyRef Name="IsActiveEntity"/></Key>
        <Property Name="ID" Type="Edm.Int32" Nullable="false"/>
        <Property Name="Title" Type="Edm.String"/>
        <Property Name="IsActiveEntity" Type="Edm.Boolean" Nullable="false" DefaultValue="true"/>
        <Property Name="HasActiveEntity" Type="Edm.Boolean" Nullable="false"/>
        <Property Name="HasDraftEntity" Type="Edm.Boolean" Nullable="false"/>
        <NavigationProperty Name="Stops" Type="Collection(Trips.Stop)" Partner="trip"><OnDelete Action="Cascade"/></NavigationProperty>
        <NavigationProperty Name="DraftAdministrativeData" Type="Trips.DraftAdministrativeData" ContainsTarget="true"/>
        <NavigationProperty Name="SiblingEntity" Type="Trips.Trip"/>
      </EntityType>
      <EntityType Name="Stop">
        <Key><PropertyRef Name="ID"/><PropertyRef Name="IsActiveEntity"/></Key>
        <Property Name="ID" Type="Edm.Int32" Nullable="false"/>
        <Property Name="trip_ID" Type="Edm.Int32"/>
        <Property Name="City" Type="Edm.String"/>
        <Property Name="IsActiveEntity" Type="Edm.Boolean" Nullable="false" DefaultValue="true"/>
        <Property Name="HasActiveEntity" Type="Edm.Boolean" Nullable="false"/>
        <Property Name="HasDraftEntity" Type="Edm.Boolean" Nullable="false"/>
        <NavigationProperty Name="trip" Type="Trips.Trip" Partner="Stops">
          <ReferentialConstraint Property="trip_ID" ReferencedProperty="ID"/>
        </NavigationProperty>
        <NavigationProperty Name="Notes" Type="Collection(Trips.Note)" ContainsTarget="true"/>
        <NavigationProperty Name="SiblingEntity" Type="Trips.Stop"/>
      </EntityType>
      <EntityType Name="Note">
        <Key><PropertyRef Name="Number"/></Key>
        <Property Name="Number" Type="Edm.Int32" Nullable="false"/>
        <Property Name="Text" Type="Edm.String"/>
      </EntityType>
      <EntityType Name="DraftAdministrativeData">
        <Key><PropertyRef Name="DraftUUID"/></Key>
        <Property Name="DraftUUID" Type="Edm.Guid" Nullable="false"/>
        <Property Name="DraftIsCreatedByMe" Type="Edm.Boolean"/>
        <Property Name="InProcessByUser" Type="Edm.String"/>
      </EntityType>
      <Action Name="draftEdit" IsBound="true">
        <Parameter Name="in" Type="Trips.Trip"/><Parameter Name="PreserveChanges" Type="Edm.Boolean"/><ReturnType Type="Trips.Trip"/>
      </Action>
      <Action Name="draftPrepare" IsBound="true">
        <Parameter Name="in" Type="Trips.Trip"/><Parameter Name="SideEffectsQualifier" Type="Edm.String"/><ReturnType Type="Trips.Trip"/>
      </Action>
      <Action Name="draftActivate" IsBound="true"><Parameter Name="in" Type="Trips.Trip"/><ReturnType Type="Trips.Trip"/></Action>
      <Action Name="throwAway" IsBound="true"><Parameter Name="in" Type="Trips.Trip"/></Action>
      <EntityContainer Name="Container">
        <EntitySet Name="Trips" EntityType="Trips.Trip"/>
        <EntitySet Name="Stops" EntityType="Trips.Stop"/>
      </EntityContainer>
      <Annotations Target="Trips.Container/Trips">
        <Annotation Term="com.sap.vocabularies.Common.v1.DraftRoot">
          <Record>
            <PropertyValue Property="EditAction" String="Trips.draftEdit"/>
            <PropertyValue Property="ActivationAction" String="Trips.draftActivate"/>
            <PropertyValue Property="DiscardAction" String="Trips.throwAway"/>
          </Record>
        </Annotation>
      </Annotations>
    </Schema>
  </edmx:DataServices>
</edmx:Edmx>
