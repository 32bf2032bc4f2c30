package io.github.opa4j.reports;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.opa4j.reports.internal.json.Json;
import io.github.opa4j.reports.internal.model.Failure;
import io.github.opa4j.reports.internal.model.Scenario;
import io.github.opa4j.reports.internal.model.Snapshot;
import io.github.opa4j.reports.internal.model.Source;
import io.github.opa4j.reports.internal.model.Status;
import io.github.opa4j.reports.internal.model.Step;
import io.github.opa4j.reports.internal.render.Reports;
import io.github.opa4j.reports.internal.store.ReportFolder;
import io.github.opa4j.reports.internal.store.ResultWriter;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;

/** Stored results that are too long and too varied to be run for each test of the viewer. */
final class SampleRun {
  static final int PAGE_WIDTH = 1280;
  static final int LAST_STEP = 29;
  static final String MEND = "Then I see the text \"<b>Apples</b>\"";

  private static final String DIFF = """
      2 rows (- expected, + shown instead)
        | Name       | Quantity | Supplier                  | Status  |
        | Rye Bread  | 2        | Baltic Bakers & Daughters | Paid    |
      - | Seed Bread | 4        | Baltic Bakers & Daughters | Shipped |
      + | Seed Bread | 3        | Baltic Bakers & Daughters | Shipped |""";
  private static final String CONTROLS = """
      [{"depth":0,"type":"sap.m.Page","id":"v--page","gherkin":"the \\"page\\" page",
        "covered":true,"box":{"left":0,"top":0,"width":1280,"height":900}},
       {"depth":1,"type":"sap.m.Button","id":"v--save","text":"Save","gherkin":"the \\"save\\" button",
        "java":"id(\\"save\\")","properties":{"type":"Emphasized"},"box":{"left":40,"top":40,"width":200,"height":60}},
       {"depth":2,"type":"sap.ui.core.Icon","id":"v--save-img","inner":true,
        "box":{"left":50,"top":50,"width":40,"height":40}},
       {"depth":1,"type":"sap.m.Text","id":"v--behind","covered":true,
        "box":{"left":600,"top":400,"width":80,"height":40}},
       {"depth":0,"type":"sap.m.Dialog","id":"question","gherkin":"the \\"question\\" dialog",
        "box":{"left":440,"top":300,"width":400,"height":300}}]""";

  private final ResultWriter writer;
  private final Snapshot page;

  private SampleRun(ResultWriter writer) throws IOException {
    this.writer = writer;
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    ImageIO.write(new BufferedImage(PAGE_WIDTH, 900, BufferedImage.TYPE_BYTE_BINARY), "png", png);
    page = new Snapshot(
        writer.addFile(png.toByteArray(), "png"),
        writer.addFile(CONTROLS.getBytes(UTF_8), "json"),
        "http://127.0.0.1:8080/index.html#/a/rather/long/address/that/a/phone/has/no/room/for",
        PAGE_WIDTH,
        List.of(),
        List.of(),
        null);
  }

  static void reportInto(Path path) throws IOException {
    ReportFolder folder = new ReportFolder(path);
    folder.clear();
    SampleRun run = new SampleRun(folder.join("sample"));
    run.addFailures();
    for (int number = 1; number <= 20; number++) {
      run.add(
          "Filler " + number, "filler", List.of(run.step("When", "I wait", null)), null, Map.of());
    }
    run.writer.end();
    Reports.write(Launches.results(path), folder);
  }

  private void addFailures() throws IOException {
    List<Step> steps = new ArrayList<>();
    for (int number = 1; number <= LAST_STEP; number++) {
      steps.add(step("And", "I press the \"Next " + number + "\" button", null));
    }
    steps.add(failed("I see the text \"Appels\"", null));
    add(
        "A long way",
        "broken",
        steps,
        failure(LAST_STEP, "nothing matches", "Try", MEND),
        Map.of());
    add(
        "Comparing rows",
        "tables",
        List.of(failed("the table contains:", "| Name      |\n| Pumpernickel |")),
        failure(0, "other rows", "Actual", DIFF),
        Map.of());
    addFailedRead();
    String message =
        "Undefined step: I pres \"Save\"\n\nA word is misspelt.\nTry: When I press \"Save\"";
    add(
        "Misspelling",
        "words",
        List.of(failed("I pres \"Save\"", null)),
        new Failure("Undefined step", message, null, List.of(), null, null, null, 0, page),
        Map.of());
  }

  private void addFailedRead() throws IOException {
    String request = "GET http://127.0.0.1:8080/odata/Invoices?$filter=Name%20eq%20%27Milk%27";
    Map<String, Object> event =
        Map.of("kind", "failed_request", "text", request, "detail", "500", "at", 1);
    Map<String, Object> operation = Map.of(
        "service",
        "invoices",
        "method",
        "GET",
        "url",
        "Invoices?$filter=Name eq 'Milk'",
        "httpStatus",
        500,
        "at",
        1,
        "millis",
        4,
        "response",
        Json.write(Map.of("error", Map.of("message", "Database is locked"))));
    add(
        "The server is down",
        "backend",
        List.of(failed("the table has 8 rows", null)),
        failure(0, "found 0 rows", "Page errors", "failed request: " + request + " (500)"),
        Map.of(Scenario.JOURNAL, List.of(event), Scenario.TRAFFIC, List.of(operation)));
  }

  private Failure failure(int step, String cause, String label, String text) {
    List<Failure.Fact> facts =
        List.of(new Failure.Fact("Cause", cause), new Failure.Fact(label, text));
    return new Failure(cause, cause, "Failed", facts, null, "a stack", null, step, page);
  }

  private Step step(String keyword, String text, String argument) {
    return new Step(
        keyword, text, argument, null, Status.PASSED, 0, 10, Map.of(), null, page, List.of());
  }

  private static Step failed(String text, String argument) {
    return new Step(
        "Then", text, argument, null, Status.FAILED, 0, 10, Map.of(), null, null, List.of());
  }

  private void add(
      String name, String tag, List<Step> steps, Failure failure, Map<String, List<Object>> rows)
      throws IOException {
    writer.addScenario(new Scenario(
        name,
        "Shop",
        name,
        null,
        List.of(tag),
        new Source("features/on-" + tag + ".feature", 3, null),
        failure == null ? Status.PASSED : Status.FAILED,
        1_800_000_000_000L,
        300,
        failure,
        steps,
        rows));
  }
}
