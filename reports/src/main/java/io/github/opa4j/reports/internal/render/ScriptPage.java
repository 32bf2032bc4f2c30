package io.github.opa4j.reports.internal.render;

import io.github.opa4j.reports.internal.model.Counter;
import io.github.opa4j.reports.internal.model.Scripts;
import io.github.opa4j.reports.internal.model.Share;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** What the viewer's page on JavaScript coverage is drawn from. */
final class ScriptPage {
  private ScriptPage() {}

  static Map<String, Object> index(Scripts scripts) {
    return Map.of(
        "notes",
            Stream.concat(scripts.shortfall().stream(), scripts.notes().stream())
                .toList(),
        "totals", shares(scripts::share),
        "files",
            scripts.files().stream()
                .map(file -> Map.of(
                    "path", file.path(), "loaded", file.loaded(), "shares", shares(file::share)))
                .toList());
  }

  private static List<Map<String, Object>> shares(Function<Counter.Kind, Share> of) {
    return Stream.of(Counter.Kind.values())
        .map(kind -> {
          Share share = of.apply(kind);
          return Map.<String, Object>of(
              "kind",
              kind.plural,
              "covered",
              share.covered(),
              "total",
              share.total(),
              "percent",
              share.percent());
        })
        .toList();
  }
}
