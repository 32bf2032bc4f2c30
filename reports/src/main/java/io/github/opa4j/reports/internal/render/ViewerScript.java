package io.github.opa4j.reports.internal.render;

import io.github.opa4j.reports.internal.model.Scenario;
import io.github.opa4j.reports.internal.sections.Sections;
import io.github.opa4j.reports.spi.ReportSection;
import io.github.opa4j.support.script.JsModule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The script of the HTML page: the viewer's modules and those of the sections, linked. */
final class ViewerScript {
  private final Map<String, String> modules = new LinkedHashMap<>();
  private final List<Map<String, String>> sections = new ArrayList<>();
  private final JsModule main = JsModule.read(ViewerScript.class, "viewer/main.js");

  ViewerScript() {
    modules.putAll(main.definitions());
    for (ReportSection section : Sections.ALL) {
      Map<String, String> entry = new LinkedHashMap<>();
      entry.put("name", section.name());
      entry.put("title", section.title());
      section.viewer().map(name -> JsModule.read(section.getClass(), name)).ifPresent(viewer -> {
        modules.putAll(viewer.definitions());
        entry.put("viewer", viewer.path());
      });
      sections.add(entry);
    }
  }

  /** Returns the registered sections, and those of the results that this class path does not know. */
  List<Map<String, String>> sectionsOf(List<Scenario> scenarios) {
    Stream<Map<String, String>> unknown = scenarios.stream()
        .flatMap(scenario -> scenario.sections().keySet().stream())
        .distinct()
        .filter(name -> Sections.named(name).isEmpty())
        .map(name -> Map.of("name", name, "title", name));
    return Stream.concat(sections.stream(), unknown).toList();
  }

  /** Returns it as the browser reads it from its element, which is how that hashes it. */
  String text() {
    String script =
        JsModule.function(ViewerScript.class, "viewer/start.js") + "(" + JsModule.linker() + "("
            + JsModule.literalOf(modules.entrySet()) + "), \"" + main.path() + "\");";
    return script.replaceAll("\r\n?", "\n").replaceAll("(?i)<(?=/script|!--)", "\\\\x3c");
  }
}
