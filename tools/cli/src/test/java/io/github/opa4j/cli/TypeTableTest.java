package io.github.opa4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Control;
import io.github.opa4j.controls.spi.Catalogue;
import io.github.opa4j.generator.TypeTable;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The generator must not depend on the catalogue, so it has a table that is held to it here. */
class TypeTableTest {
  /** No view names these, or no page object would have a method for them. */
  private static final String NOT_GENERATED =
      "(?!sap\\.).*|.*Base|sap\\.fe\\..*|sap\\.m\\.(SplitButton|WizardStep|IconTabFilter|semantic\\.SemanticPage)";

  @Test
  void eachTypeOfTheCatalogueHasATypedControlThatTakesIt() {
    Map<String, String> table = TypeTable.entries().stream()
        .collect(
            Collectors.toMap(TypeTable.Entry::ui5Type, entry -> entry.javaType().toString()));

    for (String type : Catalogue.entries().stream()
        .filter(entry -> entry.javaClass() != Control.class)
        .flatMap(entry -> entry.types().stream())
        .filter(type -> !type.matches(NOT_GENERATED))
        .toList()) {
      assertThat(table.get(type))
          .as("The line of typed-controls.txt for %s", type)
          .isIn(classesFor(type));
    }
  }

  @Test
  void eachTypedControlOfTheTableIsInTheCatalogue() {
    assertThat(TypeTable.entries().stream().map(entry -> entry.javaType().toString()))
        .isSubsetOf(Catalogue.entries().stream()
            .map(entry -> entry.javaClass().getName())
            .toList());
  }

  private static List<String> classesFor(String type) {
    return Catalogue.entries().stream()
        .filter(entry -> entry.types().contains(type))
        .map(entry -> entry.javaClass().getName())
        .toList();
  }
}
