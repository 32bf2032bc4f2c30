<Edmx Version="4.0">
  <Schema Namespace="Help">
    <EntityType Name="Soil"><Key><PropertyRef Name="Name"/></Key><Property Name="Name" Type="Edm.String"/></EntityType>
    <EntityContainer Name="Container"><EntitySet Name="Soils" EntityType="Help.Soil"/></EntityContainer>
  </Schema>
</Edmx>
