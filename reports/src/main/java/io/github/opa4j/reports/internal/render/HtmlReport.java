package io.github.opa4j.reports.internal.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.opa4j.reports.internal.json.Json;
import io.github.opa4j.reports.internal.json.Records;
import io.github.opa4j.reports.internal.model.Scenario;
import io.github.opa4j.reports.internal.model.ScriptFile;
import io.github.opa4j.reports.internal.model.Scripts;
import io.github.opa4j.reports.internal.store.Hashes;
import io.github.opa4j.reports.internal.store.ReportFolder;
import io.github.opa4j.reports.internal.store.Results;
import io.github.opa4j.support.script.JsModule;
import io.github.opa4j.support.text.TextTrees;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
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

  private static final List<String> STYLES =
      List.of("style", "list", "scenario", "evidence", "coverage", "narrow");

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
        .replace(
            "{{style}}",
            STYLES.stream().map(name -> resource(name + ".css")).collect(Collectors.joining("\n")));
    int split = page.indexOf("{{data}}");
    out.write(page, 0, split);
    List<Scenario> scenarios = results.scenarios().stream()
        .sorted(Comparator.comparing(Scenario::status))
        .toList();
    LinkKeys keys = new LinkKeys(results.scenarios());
    // As an escape, "<" can neither end the element nor open a comment.
    out.append("<script type=\"application/json\" id=\"index\">")
        .append(
            Json.write(ReportIndex.of(results, scenarios, keys, viewer)).replace("<", "\\u003c"))
        .append("</script>\n");
    for (Scenario scenario : scenarios) {
      Object tree = scenario.toTree();
      embed("scenario-" + keys.of(scenario), gzip(Json.write(tree).getBytes(UTF_8)));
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
