package io.github.opa4j.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.github.opa4j.reports.internal.model.Attachment;
import io.github.opa4j.reports.internal.model.Box;
import io.github.opa4j.reports.internal.model.Operation;
import io.github.opa4j.reports.internal.model.PageEvent;
import io.github.opa4j.reports.internal.model.Scenario;
import io.github.opa4j.reports.internal.render.Reports;
import io.github.opa4j.reports.internal.store.ReportFolder;
import io.github.opa4j.reports.internal.store.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** The sample of version 1 must never be edited: it stands for results that users have kept. */
class StoredResultsTest {
  private static final Path SAMPLE = Path.of("src/test/resources/version-1");
  private static final String HEADER = "{\"format\":\"opa4j-results\",\"version\":1,\"start\":1}\n";

  @TempDir
  Path folder;

  private Path store(String shard, String text) throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve(shard).resolve("results"))
            .resolve("run-" + shard + ".ndjson"),
        text);
    return folder.resolve(shard);
  }

  private static String scenario(String name, String status, String more) {
    return "{\"scenario\":{\"id\":\"%s\",\"suite\":\"S\",\"name\":\"%s\",\"status\":\"%s\",\"start\":1000,\"millis\":500%s}}\n"
        .formatted(name, name, status, more);
  }

  private static String failure(String cause) {
    return ",\"failure\":{\"cause\":\"%s\",\"message\":\"%s\",\"stack\":\"%s\"}"
        .formatted(cause, cause, cause);
  }

  private static String exception(String text) {
    return ",\"journal\":[{\"kind\":\"exception\",\"text\":\"%s\",\"detail\":\"\",\"at\":1}]"
        .formatted(text);
  }

  private static String request(String text, String status) {
    return ",\"journal\":[{\"kind\":\"failed_request\",\"text\":\"%s\",\"detail\":\"%s\",\"at\":1}]"
        .formatted(text, status);
  }

  private String render(String file, Path... shards) throws IOException {
    Reports.write(Launches.results(shards), new ReportFolder(folder));
    return Files.readString(folder.resolve(file));
  }

  @Test
  void readsVersion1() throws IOException {
    Results results = Launches.results(SAMPLE);

    assertThat(results.warnings()).isEmpty();
    Scenario failed = results.failures().get(0);
    assertThat(failed.title()).isEqualTo("Invoices: Greeting");
    assertThat(failed.tags()).containsExactly("smoke");
    assertThat(failed.failure().snapshot().nearMisses()).containsExactly(new Box(16, 120, 80, 32));
    assertThat(results.file(failed.failure().snapshot().controlsFile())).isPresent();
    assertThat(failed.steps().get(0).children().get(0).waited()).containsEntry("request", 40.5);
    assertThat(failed.steps().get(0).source()).hasToString("features/invoices.feature:5");
    assertThat(failed.traffic())
        .extracting(Operation::batch, Operation::httpStatus)
        .containsExactly(tuple(3L, 200));
    assertThat(failed.journal()).extracting(PageEvent::text).containsExactly("Saved");
    assertThat(failed.attachments()).extracting(Attachment::text).containsExactly("a note");
    assertThat(render("summary.md", SAMPLE)).isEqualTo("""
        ## opa4j: 1 failed, 1 passed in 2.5 s

        ### press text("Say hello"): nothing matches

        - Invoices: Greeting (features/invoices.feature:5)

        ```text
        Failed after 300 ms: press text("Say hello")
          Cause:       nothing matches
        ```

        Journey coverage: 1 of 2 views, 1 of 1 controls.
        """);
  }

  @Test
  void mergesShardsWithoutLettingAPassHideAFailure() throws IOException {
    Path chrome =
        store("chrome", HEADER + scenario("same", "failed", failure("broken")) + "{\"end\":2}\n");
    Path firefox = store(
        "firefox",
        "\uFEFF"
            + (HEADER + scenario("same", "passed", "") + "{\"end\":2,\"later\":true}\n")
                .replace("\n", "\r\n"));

    assertThat(render("summary.md", chrome, firefox, chrome))
        .startsWith("## opa4j: 1 failed, 1 passed in 0.5 s\n\n### broken");
  }

  @Test
  void keepsTheWholeLinesOfAFileThatWasCutOff() throws IOException {
    String whole = HEADER + scenario("first", "passed", "") + scenario("second", "passed", "");
    for (int end = whole.indexOf("second"); end < whole.length() - 1; end++) {
      Results results = Launches.results(store("cut", whole.substring(0, end)));

      assertThat(results.scenarios()).extracting(Scenario::name).containsExactly("first");
      assertThat(results.warnings())
          .containsExactly(
              "The run was stopped or is still going. This report has what had finished.",
              "Line 3 of run-cut.ndjson was left out: it is not whole JSON.");
    }
  }

  @Test
  void namesWhatItCannotRead() throws IOException {
    Path newer = store("newer", HEADER.replace("\"version\":1", "\"version\":2"));

    assertThatThrownBy(() -> Launches.results(newer))
        .hasMessageEndingWith(
            "run-newer.ndjson has version 2 of the result format, but this opa4j reads version 1. Use the opa4j that wrote it.");
    assertThatThrownBy(() -> Launches.results(store("other", "hello")))
        .hasMessageEndingWith("is not a file of opa4j results.");
    assertThatThrownBy(() -> Launches.results(folder))
        .hasMessage("There are no results in " + folder + ": it has no results/run-*.ndjson.");
    assertThat(Launches.results(store("odd", HEADER + "{\"scenario\":{}}\n")).warnings())
        .contains("Line 2 of run-odd.ndjson was left out: \"id\" is missing.");
    assertThat(Launches.results(SAMPLE).file("../results/run-sample.ndjson")).isEmpty();
  }

  @Test
  void takesARepeatedScenarioForADaemonsNextBuild() throws IOException {
    ProcessHandle daemon = ProcessHandle.current();
    String owner = ",\"owner\":{\"pid\":%d,\"started\":%d,\"daemon\":true}}"
        .formatted(daemon.pid(), daemon.info().startInstant().orElseThrow().toEpochMilli());
    String earlier = HEADER.replace("}", owner) + scenario("first", "passed", "");

    new ReportFolder(store("same", earlier)).join("second");
    new ReportFolder(store("next", earlier)).join("first");

    assertThat(Launches.results(folder.resolve("same")).scenarios()).hasSize(1);
    assertThat(Launches.results(folder.resolve("next")).scenarios()).isEmpty();
  }

  @Test
  void groupsFailuresByAPageErrorThatNoPassedScenarioHas() throws IOException {
    Path run = store(
        "run",
        HEADER
            + scenario("a", "failed", failure("no table") + exception("x is undefined"))
            + scenario("b", "failed", failure("no button") + exception("x is undefined"))
            + scenario("c", "failed", failure("covered by __dialog1") + exception("always there"))
            + scenario("d", "failed", failure("covered by __dialog22") + exception("always there"))
            + scenario("e", "failed", failure("alone"))
            + scenario("f", "passed", exception("always there")));

    assertThat(render("summary.md", run).lines().filter(line -> line.matches("(###|-) .*")))
        .containsExactly(
            "### After an uncaught exception: x is undefined",
            "- S: a",
            "- S: b",
            "### covered by \\_\\_dialog1",
            "- S: c",
            "- S: d",
            "### alone",
            "- S: e");
  }

  @Test
  void tellsFailuresInTheSameWordsApartByTheRequestThatFailed() throws IOException {
    String rows = failure("0 rows");
    String read = "GET http://127.0.0.1:4711/odata/Stra%C3%9Fen?$top=1";
    String missing =
        ",\"traffic\":[{\"service\":\"s\",\"method\":\"GET\",\"url\":\"Straßen?$top=1\","
            + "\"httpStatus\":404,\"at\":1,\"millis\":1}]";
    Path run = store(
        "run",
        HEADER
            + scenario("a", "failed", rows + request(read, "500"))
            + scenario(
                "b", "failed", rows + request("POST http://localhost/odata/$batch", "no answer"))
            + scenario("c", "failed", rows + request(read, "404") + missing)
            + scenario("d", "failed", rows + request("GET /i18n_de.properties", "404"))
            + scenario("e", "failed", rows + request("GET /logo%.png", "not loaded"))
            + scenario("f", "failed", rows + request("GET /ping", "503"))
            + scenario("arranged", "passed", request(read, "500"))
            + scenario("g", "passed", request("GET /ping", "503"))
            + scenario("h", "passed", request("GET /ping", "503")));

    assertThat(render("summary.md", run).lines().filter(line -> line.matches("(###|-) .*")))
        .containsExactly(
            "### 0 rows",
            "- S: d",
            "- S: e",
            "- S: f",
            "### After a failed request (500): GET /odata/Straßen; 0 rows",
            "- S: a",
            "### After a failed request (no answer): POST /odata/\\$batch; 0 rows",
            "- S: b",
            "### After a failed request (404): GET /odata/Straßen; 0 rows",
            "- S: c");
  }

  @Test
  void keepsTextAsTextInXmlAndMarkdown() throws Exception {
    Path run = store(
        "run",
        HEADER + scenario("<b>&\\\"\\u0000\\ud800😀", "failed", failure("]]> ``` [a](b)\\u001b"))
            + "{\"end\":2}\n");

    assertThat(render("summary.md", run))
        .contains("### \\]\\]\\> \\`\\`\\` \\[a\\](b)", "- S: \\<b\\>\\&\"", "````text\n]]> ```");
    Document xml = DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(folder.resolve("junit.xml").toFile());
    Element test = (Element) xml.getElementsByTagName("testcase").item(0);
    assertThat(test.getAttribute("name")).isEqualTo("<b>&\"\uFFFD\uFFFD😀");
    assertThat(test.getTextContent().strip()).isEqualTo("]]> ``` [a](b)\uFFFD");
  }
}
