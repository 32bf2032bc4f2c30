package io.github.opa4j.features.internal.record;

import io.github.opa4j.Opa;
import io.github.opa4j.Script;
import io.github.opa4j.Value;
import io.github.opa4j.controls.spi.Catalogue;
import io.github.opa4j.controls.spi.ControlType;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Puts the recorder into each document of the app, and fetches what it has to tell. */
final class PageEar {
  private static final Script INSTALL = script("install");
  private static final Script EXCHANGE = script("exchange");
  private static final Script CATCH_UP = script("catchUp");

  private final Supplier<Opa> opa;
  private final Supplier<List<String>> variables;
  private final boolean toolbar;
  private final Set<String> received = new HashSet<>();
  private String last = "";

  PageEar(Supplier<Opa> opa, Supplier<List<String>> variables, boolean toolbar) {
    this.opa = opa;
    this.variables = variables;
    this.toolbar = toolbar;
  }

  private static Script script(String export) {
    return Script.module(PageEar.class, "page/main.js", export);
  }

  /** Shows the toolbar's view, and waits for messages. Each comes once, and in its order. */
  List<Value> listen(Map<String, Object> view, Duration longest) {
    Opa page = opa.get().withoutIdleWait();
    Value answer = page.read(EXCHANGE.with(view, last, longest.toMillis()));
    if (answer.isNull()) {
      page.read(INSTALL.with(setUp()));
      answer = page.read(EXCHANGE.with(view, last, 0));
    }
    List<Value> fresh = new ArrayList<>();
    for (Value message : answer.isNull() ? List.<Value>of() : answer.asList()) {
      last = message.get("number").asString();
      if (received.add(last)) {
        fresh.add(message);
      }
    }
    return fresh;
  }

  /** Has the page bring its steps up to date. */
  void catchUp(Opa page, boolean endingTheAct) {
    page.read(CATCH_UP.with(endingTheAct));
  }

  /** Returns what the page knows as {@code RecorderSetUp}. */
  private Map<String, Object> setUp() {
    List<Script> scripts = new ArrayList<>();
    Map<String, Integer> indexes = new LinkedHashMap<>();
    for (ControlType<?> entry : Catalogue.entries()) {
      entry.driver().ifPresent(driver -> {
        entry.types().forEach(type -> indexes.put(type, scripts.size()));
        scripts.add(driver.reading());
      });
    }
    List<String> composites = Catalogue.entries().stream()
        .filter(ControlType::isAroundAField)
        .flatMap(entry -> entry.types().stream())
        .toList();
    return Map.of(
        "readings",
        Map.of("scripts", scripts, "indexes", indexes),
        "composites",
        composites,
        "variables",
        variables.get(),
        "toolbar",
        toolbar);
  }
}
