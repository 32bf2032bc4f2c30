<Edmx Version="4.0">
  <Reference Uri="labels.xml"/>
  <Reference Uri="/sap/Vocabularies(TechnicalName='COMMON')/$value"/>
  <Schema Namespace="Orchard">
    <EntityType Name="Lot">
      <Key><PropertyRef Name="ID"/></Key>
      <Property Name="ID" Type="Edm.Int32"/>
      <Property Name="Soil" Type="Edm.String">
        <Annotation Term="Common.ValueListReferences">
          <Collection><String>../../../srvd_f4/soil/0001;va='lot.soil'/$metadata</String></Collection>
        </Annotation>
      </Property>
    </EntityType>
    <EntityContainer Name="Container">
      <EntitySet Name="Lots" EntityType="Orchard.Lot"/>
      <Annotation Term="CodeList.CurrencyCodes">
        <Record>
          <PropertyValue Property="Url" String="../../../default/common/0001/$metadata"/>
          <PropertyValue Property="CollectionPath" String="Currencies"/>
        </Record>
      </Annotation>
    </EntityContainer>
  </Schema>
</Edmx>
