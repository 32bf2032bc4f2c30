package io.github.opa4j.reports.internal.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.opa4j.reports.internal.json.Json;
import io.github.opa4j.reports.internal.json.Records;
import io.github.opa4j.reports.internal.model.Failure;
import io.github.opa4j.reports.internal.model.Scenario;
import io.github.opa4j.reports.internal.model.ScriptFile;
import io.github.opa4j.reports.internal.model.Scripts;
import io.github.opa4j.reports.internal.model.Step;
import io.github.opa4j.reports.internal.store.Hashes;
import io.github.opa4j.reports.internal.store.ReportFolder;
import io.github.opa4j.reports.internal.store.Results;
import io.github.opa4j.support.script.JsModule;
import io.github.opa4j.support.text.TextTrees;
import io.github.opa4j.support.text.Words;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * One file that needs nothing else. Only an index is read when it opens: each scenario, screenshot
 * and control tree is an inert element, unpacked when it is looked at.
 */
final class HtmlReport {
  /** Browsers struggle with larger files. Only film strips get near it. */
  private static final long MOST_EMBEDDED_BYTES = 150L << 20;

  private static final int LONGEST_SEARCH_TEXT = 1500;

  private final Results results;
  private final Writer out;
  private final Set<String> embedded = new HashSet<>();
  private final ViewerScript viewer = new ViewerScript();
  private long embeddedBytes;

  HtmlReport(Results results, Writer out) {
    this.results = results;
    this.out = out;
  }

  void write() throws IOException {
    String script = viewer.text();
    String page = resource("index.html")
        .replace(
            "{{hash}}", Base64.getEncoder().encodeToString(Hashes.sha256(script.getBytes(UTF_8))))
        .replace("{{style}}", resource("style.css"));
    int split = page.indexOf("{{data}}");
    out.write(page, 0, split);
    List<Scenario> scenarios = results.scenarios().stream()
        .sorted(Comparator.comparing(Scenario::status))
        .toList();
    IdentityHashMap<Scenario, String> keys = keys(scenarios);
    // As an escape, "<" can neither end the element nor open a comment.
    out.append("<script type=\"application/json\" id=\"index\">")
        .append(Json.write(index(scenarios, keys)).replace("<", "\\u003c"))
        .append("</script>\n");
    for (Scenario scenario : scenarios) {
      Object tree = scenario.toTree();
      embed("scenario-" + keys.get(scenario), gzip(Json.write(tree).getBytes(UTF_8)));
      embedFiles(tree);
    }
    List<ScriptFile> files = results.scripts().map(Scripts::files).orElse(List.of());
    for (int index = 0; index < files.size(); index++) {
      embed("script-" + index, gzip(Json.write(Records.toTree(files.get(index))).getBytes(UTF_8)));
    }
    out.append("<script>")
        .append(script)
        .append("</script>")
        .append(page.substring(split + "{{data}}".length()));
  }

  /** Links use these, so they stay the same from run to run. */
  private static IdentityHashMap<Scenario, String> keys(List<Scenario> scenarios) {
    IdentityHashMap<Scenario, String> keys = new IdentityHashMap<>();
    Map<String, Integer> uses = new HashMap<>();
    for (Scenario scenario : scenarios) {
      String key = Hashes.hex(scenario.id().getBytes(UTF_8), 8);
      int use = uses.merge(key, 1, Integer::sum);
      keys.put(scenario, use == 1 ? key : key + "-" + use);
    }
    return keys;
  }

  private Map<String, @Nullable Object> index(
      List<Scenario> scenarios, IdentityHashMap<Scenario, String> keys) {
    Map<String, @Nullable Object> index = new LinkedHashMap<>();
    index.put("start", results.start());
    index.put("millis", results.end() - results.start());
    index.put("warnings", results.warnings());
    index.put(
        "causes",
        Causes.group(scenarios, true).stream()
            .map(group -> Map.of(
                "cause",
                group.cause(),
                "keys",
                group.scenarios().stream().map(keys::get).toList()))
            .toList());
    index.put(
        "scenarios",
        scenarios.stream()
            .map(scenario -> Map.of(
                "key",
                Objects.requireNonNull(keys.get(scenario)),
                "suite",
                scenario.suite(),
                "name",
                scenario.name(),
                "tags",
                scenario.tags(),
                "status",
                Totals.word(scenario.status()),
                "millis",
                scenario.millis(),
                "doubts",
                scenario.doubts().size(),
                "text",
                searchText(scenario)))
            .toList());
    index.put("sections", viewer.sectionsOf(scenarios));
    index.put("coverage", Records.toTree(results.coverage()));
    results.scripts().ifPresent(scripts -> index.put("scripts", ScriptPage.index(scripts)));
    return index;
  }

  private static String searchText(Scenario scenario) {
    Failure failure = scenario.failure();
    String steps =
        scenario.steps().stream().map(Step::text).distinct().collect(Collectors.joining("\n"));
    return Words.cut(steps, LONGEST_SEARCH_TEXT)
        + (failure == null ? "" : "\n" + Words.cut(failure.message(), LONGEST_SEARCH_TEXT));
  }

  private void embedFiles(@Nullable Object tree) throws IOException {
    List<String> names =
        TextTrees.texts(tree).stream().filter(ReportFolder::namesFile).toList();
    for (String name : names) {
      embedFile(name);
    }
  }

  private void embedFile(String name) throws IOException {
    Optional<Path> file = embeddedBytes < MOST_EMBEDDED_BYTES && embedded.add(name)
        ? results.file(name)
        : Optional.empty();
    if (file.isPresent()) {
      byte[] content = Files.readAllBytes(file.get());
      embed(name, name.endsWith(".json") ? gzip(content) : content);
    }
  }

  private void embed(String id, byte[] content) throws IOException {
    String text = Base64.getEncoder().encodeToString(content);
    embeddedBytes += text.length();
    out.append("<script type=\"application/octet-stream\" id=\"")
        .append(id)
        .append("\">")
        .append(text)
        .append("</script>\n");
  }

  private static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream packing = new GZIPOutputStream(packed)) {
      packing.write(content);
    }
    return packed.toByteArray();
  }

  private static String resource(String name) {
    return JsModule.source(HtmlReport.class, "viewer/" + name);
  }
}
