package io.github.opa4j.reports.internal.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.opa4j.reports.internal.json.Json;
import io.github.opa4j.reports.internal.json.Records;
import io.github.opa4j.reports.internal.model.Failure;
import io.github.opa4j.reports.internal.model.Scenario;
import io.github.opa4j.reports.internal.model.Snapshot;
import io.github.opa4j.reports.internal.model.Step;
import io.github.opa4j.reports.internal.sections.Sections;
import io.github.opa4j.reports.spi.ReportSection;
import io.qameta.allure.Allure;
import io.qameta.allure.AllureLifecycle;
import io.qameta.allure.model.Stage;
import io.qameta.allure.model.StatusDetails;
import io.qameta.allure.model.StepResult;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The only class that needs Allure. */
final class AllureSteps {
  private AllureSteps() {}

  static void add(Scenario scenario, Map<String, byte[]> files) {
    AllureLifecycle allure = Allure.getLifecycle();
    Optional<String> test = allure.getCurrentTestCase();
    if (test.isEmpty()) {
      return;
    }
    allure.updateTestCase(
        test.get(),
        result -> scenario
            .steps()
            .forEach(step -> result.getSteps().add(result(step, scenario.start()))));
    Optional<Snapshot> page = Optional.ofNullable(scenario.failure()).map(Failure::snapshot);
    page.map(Snapshot::imageFile)
        .map(files::get)
        .ifPresent(png -> allure.addAttachment("Screenshot", "image/png", ".png", png));
    page.map(Snapshot::controlsFile)
        .map(files::get)
        .ifPresent(json -> allure.addAttachment("Controls", "application/json", ".json", json));
    scenario.sections().forEach((name, rows) -> addList(allure, titleOf(name), rows));
  }

  private static String titleOf(String section) {
    return switch (section) {
      case Scenario.JOURNAL -> "Page events";
      case Scenario.TRAFFIC -> "OData traffic";
      default -> Sections.named(section).map(ReportSection::title).orElse(section);
    };
  }

  private static void addList(AllureLifecycle allure, String name, List<?> items) {
    if (!items.isEmpty()) {
      allure.addAttachment(
          name, "application/json", ".json", Json.write(Records.toTree(items)).getBytes(UTF_8));
    }
  }

  private static StepResult result(Step step, long origin) {
    StepResult result = new StepResult()
        .setName(step.title())
        .setStatus(io.qameta.allure.model.Status.fromValue(
            step.status().isFailure() ? "failed" : Totals.word(step.status())))
        .setStage(Stage.FINISHED)
        .setStart(origin + Math.round(step.at()))
        .setStop(origin + Math.round(step.at() + step.millis()));
    if (step.error() != null) {
      result.setStatusDetails(new StatusDetails().setMessage(step.error()));
    }
    step.children().forEach(child -> result.getSteps().add(result(child, origin)));
    return result;
  }
}
