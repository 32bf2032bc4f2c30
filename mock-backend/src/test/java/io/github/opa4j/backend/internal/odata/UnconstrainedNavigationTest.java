package io.github.opa4j.backend.internal.odata;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Navigations for which the metadata names no foreign key. */
class UnconstrainedNavigationTest {
  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      # navigation | to | source's columns (key first) | target's keys | target's column | related
      Supplier     | 1  | ID Supplier_ID  | ID            | Name      | [b]
      ToSupplier   | 1  | ID SupplierID   | ID            | Name      | [b]
      to_Unit      | 1  | ID Unit         | Code          | Name      | [b]
      Vendor       | 1  | ID LifNr        | LifNr         | Name      | [b]
      to_Status    | 1  | ID Described    | Code          | Name      | [b]
      Items        | *  | ID              | ID            | HeadID    | [b]
      Items        | *  | Number          | Number Line   | Name      | [b]
      Items        | *  | UUID            | ItemUUID      | ParentUUID | [b]
      texts        | *  | ID              | ID locale     | Name      | [b]
      Others       | *  | ID              | ID            | Name      | [a, b]
      Other        | 1  | ID              | ID            | Name      | [a]
      """)
  void followsTheNamesOfColumns(
      String navigation, String to, String source, String keys, String column, String related) {
    List<String> columns = Stream.of((keys + " " + column).split(" ", -1)).toList();
    Client client = new Client(definition(navigation, to, source, keys, column)
        .withRows(Map.of(
            "Heads", List.of(row(List.of(source.split(" ", -1)), "b")),
            "Targets", List.of(row(columns, "a"), row(columns, "b")))));

    assertThat(client.get("Heads?$expand=" + navigation).show(navigation + "/" + column))
        .isEqualTo(to.equals("*") ? "[" + related + "]" : related);
  }

  @Test
  void givesAllRowsIfTheDataNeverFillsTheColumn() {
    Client client = new Client(definition("Items", "*", "ID", "ID", "HeadID")
        .withRows(Map.of(
            "Heads",
            List.of(Map.of("ID", "h")),
            "Targets",
            List.of(Map.of("ID", "a"), Map.of("ID", "b")))));

    assertThat(client.get("Heads('h')/Items").show("ID")).isEqualTo("[a, b]");
  }

  private static Map<String, String> row(List<String> columns, String value) {
    return columns.stream().collect(Collectors.toMap(name -> name, name -> value));
  }

  private static ServiceDefinition definition(
      String navigation, String to, String source, String keys, String column) {
    String xml = """
        <Edmx Version="1.0"><Schema Namespace="S">
        <EntityType Name="Head"><Key>%s</Key>%s<NavigationProperty Name="%s" Relationship="S.A" FromRole="f" ToRole="t"/></EntityType>
        <EntityType Name="Target"><Key>%s</Key>%s</EntityType>
        <Association Name="A"><End Role="f" Type="S.Head" Multiplicity="1"/><End Role="t" Type="S.Target" Multiplicity="%s"/></Association>
        <EntityContainer Name="C"><EntitySet Name="Heads" EntityType="S.Head"/><EntitySet Name="Targets" EntityType="S.Target"/></EntityContainer>
        </Schema></Edmx>
        """.formatted(
            elements("PropertyRef", source.replaceFirst(" .*", "")),
            elements("Property", source),
            navigation,
            elements("PropertyRef", keys),
            elements("Property", keys + " " + column),
            to);
    return ServiceDefinition.parse(
        xml.replace("'Described'", "'Described' sap:text='to_Status/Name'").getBytes(UTF_8),
        List.of());
  }

  private static String elements(String element, String names) {
    return names.replaceAll("\\w+", "<" + element + " Name='$0' Type='Edm.String'/>");
  }
}
