package io.github.opa4j.cli;

import static io.github.opa4j.Selectors.id;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Control;
import io.github.opa4j.Opa;
import io.github.opa4j.Script;
import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.controls.TypedControl;
import io.github.opa4j.generator.TypeTable;
import io.github.opa4j.junit.OpaTest;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The generator cannot see the typed controls, so this holds its table against them. */
@OpaTest
@MockApp(Call.WALKTHROUGH)
class TypedControlsIT {
  private static final Script CREATE = Script.of("""
      async (_, ui5, types) => {
        const load = (name) => new Promise((resolve, reject) => sap.ui.require([name], resolve, reject));
        const Lib = await load("sap/ui/core/Lib");
        const libraries = types.map((type) => type.match(/^sap\\.(ui\\.)?\\w+/)[0]);
        await Promise.all([...new Set(libraries)].map((name) => Lib.load({ name })));
        const classes = await Promise.all(types.map((type) => load(type.replaceAll(".", "/"))));
        classes.forEach((Class, index) => new Class(`sample${index}`));
      }""");

  @Test
  void eachTypedControlTakesTheUi5ClassesThatAreListedForIt(Opa opa, MockBackend backend)
      throws ReflectiveOperationException {
    List<TypeTable.Entry> entries = TypeTable.entries().stream()
        .filter(entry -> !entry.ui5Type().matches("sap\\.(ui\\.comp|fe)\\..*")) // Not in OpenUI5.
        .toList();
    opa.open(backend.appUrl());
    opa.withTimeout(Duration.ofMinutes(1))
        .read(CREATE.with(entries.stream().map(TypeTable.Entry::ui5Type).toList()));

    for (int index = 0; index < entries.size(); index++) {
      TypeTable.Entry entry = entries.get(index);
      TypedControl typed = Class.forName(entry.javaType().toString())
          .asSubclass(TypedControl.class)
          .getConstructor(Control.class)
          .newInstance(opa.find(id("sample" + index).includingHidden()));
      assertThat(typed.control().exists()).as("%s", entry).isTrue();
    }
  }
}
