package example.models;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Metadata with every type and many facets: as a key, as a value, and as a value that a create must fill in. */
final class GeneratedMetadata {
  private static final List<String> COMMON = List.of(
      "String",
      "String MaxLength='1'",
      "String MaxLength='4'",
      "Boolean",
      "Byte",
      "SByte",
      "Int16",
      "Int32",
      "Int64",
      "Guid",
      "Decimal",
      "Decimal Precision='3' Scale='2'",
      "Decimal Precision='2' Scale='0'",
      "Decimal Precision='31' Scale='14'",
      "Double",
      "Single",
      "DateTimeOffset",
      "DateTimeOffset Precision='1'",
      "DateTimeOffset Precision='7'");
  private static final List<String> V2 = List.of(
      "DateTime",
      "DateTime Precision='0' sap:display-format='Date'",
      "DateTime Precision='7'",
      "Time",
      "String MaxLength='6' sap:display-format='NonNegative'");
  private static final List<String> V4 = List.of(
      "Date", "TimeOfDay", "TimeOfDay Precision='3'", "Decimal Precision='4' Scale='variable'");

  private static final String CODE_LISTS = """
      <Annotations Target='S.C' xmlns='http://docs.oasis-open.org/odata/ns/edm'>
        <Annotation Term='com.sap.vocabularies.CodeList.v1.CurrencyCodes'>
          <Record><PropertyValue Property='Url' String='%1$s'/><PropertyValue Property='CollectionPath' String='Currencies'/></Record>
        </Annotation>
        <Annotation Term='com.sap.vocabularies.CodeList.v1.UnitsOfMeasure'>
          <Record><PropertyValue Property='Url' String='%1$s'/><PropertyValue Property='CollectionPath' String='Units'/></Record>
        </Annotation>
      </Annotations>""";

  private GeneratedMetadata() {}

  static String v2() {
    List<String> types = Stream.concat(COMMON.stream(), V2.stream()).toList();
    return """
        <edmx:Edmx Version='1.0' xmlns:edmx='http://schemas.microsoft.com/ado/2007/06/edmx' xmlns:sap='http://www.sap.com/Protocols/SAPData'
            xmlns:m='http://schemas.microsoft.com/ado/2007/08/dataservices/metadata'>
        <edmx:DataServices m:DataServiceVersion='2.0'><Schema Namespace='S' xmlns='http://schemas.microsoft.com/ado/2008/09/edm'>%s
          <EntityType Name='Code'><Key><PropertyRef Name='Code'/></Key><Property Name='Code' Type='Edm.String' MaxLength='5'/>
            <Property Name='Text' Type='Edm.String'/><Property Name='DecimalPlaces' Type='Edm.Int16'/></EntityType>
          <EntityContainer Name='C' m:IsDefaultEntityContainer='true'>%s
            <EntitySet Name='Currencies' EntityType='S.Code'/><EntitySet Name='Units' EntityType='S.Code'/></EntityContainer>%s
          <Annotations Target='S.Code/Code' xmlns='http://docs.oasis-open.org/odata/ns/edm'>
            <Annotation Term='com.sap.vocabularies.Common.v1.Text' Path='Text'/>
            <Annotation Term='com.sap.vocabularies.Common.v1.UnitSpecificScale' Path='DecimalPlaces'/></Annotations>
        </Schema></edmx:DataServices></edmx:Edmx>""".formatted(entityTypes(types), sets(types), CODE_LISTS.formatted("./$metadata"));
  }

  static String v4() {
    List<String> types = Stream.concat(COMMON.stream(), V4.stream()).toList();
    return """
        <edmx:Edmx Version='4.0' xmlns:edmx='http://docs.oasis-open.org/odata/ns/edmx'>
        <edmx:DataServices><Schema Namespace='S' xmlns='http://docs.oasis-open.org/odata/ns/edm'>%s
          <EntityType Name='Order'><Key><PropertyRef Name='ID'/></Key><Property Name='ID' Type='Edm.Int32'/><Property Name='Note' Type='Edm.String'/></EntityType>
          <Action Name='edit' IsBound='true'><Parameter Name='it' Type='S.Order'/><ReturnType Type='S.Order'/></Action>
          <Action Name='save' IsBound='true'><Parameter Name='it' Type='S.Order'/><ReturnType Type='S.Order'/></Action>
          <EntityContainer Name='C'>%s<EntitySet Name='Edited' EntityType='S.Order'>
            <Annotation Term='com.sap.vocabularies.Session.v1.StickySessionSupported'><Record>
              <PropertyValue Property='EditAction' String='S.edit'/><PropertyValue Property='SaveAction' String='S.save'/></Record></Annotation>
          </EntitySet></EntityContainer>%s
        </Schema></edmx:DataServices></edmx:Edmx>""".formatted(
            entityTypes(types), sets(types), CODE_LISTS.formatted("../common/$metadata"));
  }

  private static String entityTypes(List<String> types) {
    String required = each(
        types,
        "<Property Name='Required%1$d' %2$s Nullable='false'/><Property Name='Optional%1$d' %2$s/>");
    return each(
            types,
            "<EntityType Name='Keyed%d'><Key><PropertyRef Name='ID'/></Key><Property Name='ID' %s Nullable='false'/></EntityType>")
        + "<EntityType Name='All'><Key><PropertyRef Name='ID'/></Key><Property Name='ID' Type='Edm.Int32'/>"
        + required + "</EntityType>";
  }

  /** The probe creates a row in each set whose name begins with Filled. A Boolean key has no value left. */
  private static String sets(List<String> types) {
    return each(types, "<EntitySet Name='Filled%1$d' EntityType='S.Keyed%1$d'/>")
            .replace("'Filled" + types.indexOf("Boolean") + "'", "'Flags'")
        + "<EntitySet Name='FilledAll' EntityType='S.All'/>";
  }

  private static String each(List<String> types, String template) {
    return IntStream.range(0, types.size())
        .mapToObj(i -> template.formatted(i, types.get(i).replaceFirst("\\w+", "Type='Edm.$0'")))
        .collect(Collectors.joining("\n"));
  }
}
