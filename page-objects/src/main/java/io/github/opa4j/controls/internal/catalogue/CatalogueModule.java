package io.github.opa4j.controls.internal.catalogue;

import io.github.opa4j.Script;
import io.github.opa4j.controls.spi.Catalogue;
import io.github.opa4j.controls.spi.ControlType;
import io.github.opa4j.spi.AgentModule;
import java.util.HashMap;
import java.util.Map;

/** Hands the catalogue to each page's model of the screen. */
public final class CatalogueModule implements AgentModule {
  @Override
  public Script install() {
    return Script.module(CatalogueModule.class, "define.js", "defineAll")
        .with(Catalogue.entries().stream()
            .filter(entry -> !entry.kinds().isEmpty() || entry.traits().isPresent())
            .map(CatalogueModule::dataOf)
            .toList());
  }

  private static Map<String, Object> dataOf(ControlType<?> entry) {
    Map<String, Object> data =
        new HashMap<>(Map.of("types", entry.types(), "kinds", entry.kinds()));
    entry.traits().ifPresent(script -> data.put("traits", script));
    return data;
  }
}
