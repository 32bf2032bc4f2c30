package io.github.opa4j.reports.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.opa4j.StepFailure;
import io.github.opa4j.Value;
import io.github.opa4j.reports.internal.json.Json;
import io.github.opa4j.reports.internal.json.Records;
import io.github.opa4j.reports.internal.model.Failure;
import io.github.opa4j.reports.internal.model.Scenario;
import io.github.opa4j.reports.internal.model.Snapshot;
import io.github.opa4j.reports.internal.model.Status;
import io.github.opa4j.reports.internal.model.Step;
import io.github.opa4j.reports.internal.page.PageCapture;
import io.github.opa4j.reports.internal.render.Console;
import io.github.opa4j.reports.internal.store.ResultMask;
import io.github.opa4j.reports.internal.store.ResultWriter;
import io.github.opa4j.spi.StepRecord;
import io.github.opa4j.support.mask.Mask;
import io.github.opa4j.support.text.TextTrees;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Turns a recording into a result. Only now are all of its secrets known. */
final class ScenarioBuilder {
  private final Recording recording;
  private final SourceLines sources;
  private final Mask mask;
  private final @Nullable ResultWriter writer;
  private final Map<String, byte[]> files = new HashMap<>();
  private boolean inFull;

  ScenarioBuilder(
      Recording recording, SourceLines sources, RunSecrets secrets, @Nullable ResultWriter writer) {
    this.recording = recording;
    this.sources = sources;
    this.mask = secrets.maskWith(recording.secrets);
    this.writer = writer;
  }

  /** Returns the files that the result refers to, by name. */
  Map<String, byte[]> files() {
    return files;
  }

  Scenario build(Status status, @Nullable Throwable error) {
    inFull = status.isFailure() || recording.filmStrip;
    Heading heading = recording.heading;
    List<Step> steps = recording.steps.stream().map(this::step).toList();
    Scenario scenario = new Scenario(
        heading.id(),
        heading.suite(),
        heading.name(),
        recording.example,
        heading.tags(),
        heading.source(),
        status,
        recording.start.toEpochMilli(),
        at(Objects.requireNonNullElseGet(recording.end, Instant::now)),
        status == Status.INTERRUPTED
            ? Failure.of("The run was stopped during this scenario")
            : error == null ? null : failure(status, error, steps),
        steps,
        sections());
    return Scenario.fromTree(new ResultMask(mask).scenario(scenario.toTree()));
  }

  Mask mask() {
    return mask;
  }

  /** Returns the errors of the Gherkin steps and hooks of a result, or else the one that it ended with. */
  List<Console.Mishap> mishaps(Scenario result, @Nullable Throwable error) {
    List<Console.Mishap> mishaps = new ArrayList<>();
    for (int position = 0; position < recording.steps.size(); position++) {
      if (recording.steps.get(position) instanceof Recorded.Group group
          && group.status().isFailure()
          && group.error() != null) {
        mishaps.add(new Console.Mishap(result.steps().get(position), group.error()));
      }
    }
    return mishaps.isEmpty() && error != null && result.status().isFailure()
        ? List.of(new Console.Mishap(null, error))
        : mishaps;
  }

  private Map<String, List<Object>> sections() {
    Map<String, List<Object>> sections = new LinkedHashMap<>();
    // A section that cannot give its rows must not cost the scenario its result.
    recording.sections.forEach((name, rows) -> Quietly.run(() -> sections.put(
        name,
        rows.stream()
            .sorted(Comparator.comparing(Recording.Row::time))
            .map(this::row)
            .toList())));
    return sections;
  }

  private Object row(Recording.Row row) {
    Map<String, @Nullable Object> members = new TreeMap<>();
    row.content()
        .members(inFull)
        .forEach((name, member) -> members.put(
            name,
            member instanceof byte[] file
                ? store(file, "bin")
                : Value.of(member).asObject()));
    members.put("at", at(row.time()));
    members.values().removeIf(Objects::isNull);
    return members;
  }

  private Failure failure(Status status, Throwable error, List<Step> steps) {
    if (status == Status.SKIPPED) {
      return Failure.of(Errors.message(error));
    }
    for (int position = 0; position < steps.size(); position++) {
      Recorded step = recording.steps.get(position);
      List<Recorded.Action> actions =
          step instanceof Recorded.Group group ? group.actions() : List.of((Recorded.Action) step);
      Throwable own = step instanceof Recorded.Group group && group.status() == Status.FAILED
          ? group.error()
          : null;
      Throwable told = own != null ? own : error;
      Optional<Recorded.Action> culprit = actions.stream()
          .filter(action -> Errors.stemsFrom(told, action.step()))
          .findFirst();
      if (culprit.isPresent() || own != null) {
        return failure(told, culprit.orElse(null), position, steps.get(position));
      }
    }
    return failure(error, null, null, null);
  }

  private Failure failure(
      Throwable error,
      Recorded.@Nullable Action culprit,
      @Nullable Integer position,
      @Nullable Step step) {
    return new Failure(
        // Masked first, since a secret that is cut short would not be found.
        Errors.oneLine(mask.text(Errors.cause(error, culprit == null ? null : culprit.step()))),
        Errors.message(error),
        error instanceof StepFailure known ? known.explanation().heading() : null,
        Errors.facts(error),
        error.getClass().getName(),
        Errors.stack(error),
        step != null && step.keyword() != null && step.source() != null
            ? step.source()
            : sources.of(error),
        position,
        snapshot(culprit != null && culprit.page() != null ? culprit.page() : recording.lastPage));
  }

  private Step step(Recorded recorded) {
    if (!(recorded instanceof Recorded.Group group)) {
      Recorded.Action action = (Recorded.Action) recorded;
      return step(action.step(), action.page());
    }
    List<Step> children = group.actions().stream().map(this::step).toList();
    Map<String, Double> waited = new TreeMap<>();
    children.forEach(child -> child
        .waited()
        .forEach((cause, time) ->
            waited.merge(cause, time, (a, b) -> Math.round((a + b) * 10) / 10.0)));
    OpenStep heading = group.heading();
    return new Step(
        heading.keyword(),
        heading.text(),
        heading.argument(),
        heading.source(),
        group.status(),
        at(group.start()),
        Recording.millis(group.duration()),
        waited,
        ownError(group.error(), children),
        null,
        children);
  }

  private Step step(StepRecord step, @Nullable PageCapture page) {
    List<Step> children =
        step.children().stream().map(child -> step(child, null)).toList();
    Map<String, Double> waited = new TreeMap<>();
    step.waited().forEach((cause, time) -> waited.put(cause, Recording.millis(time)));
    Throwable failure = step.error();
    return new Step(
        null,
        step.description(),
        null,
        sources.of(step.source()),
        failure == null ? Status.PASSED : Status.FAILED,
        at(step.start()),
        Recording.millis(step.duration()),
        waited,
        ownError(failure, children),
        inFull ? snapshot(page) : null,
        children);
  }

  private static @Nullable String ownError(@Nullable Throwable error, List<Step> children) {
    boolean told =
        !children.isEmpty() && children.get(children.size() - 1).status() == Status.FAILED;
    return error == null || told ? null : Errors.message(error);
  }

  private @Nullable Snapshot snapshot(@Nullable PageCapture page) {
    if (page == null) {
      return null;
    }
    byte[] png = page.png();
    return new Snapshot(
        png == null ? null : store(png, "png"),
        page.controls().isEmpty()
            ? null
            : store(
                Json.write(TextTrees.map(Records.toTree(page.controls()), mask::text))
                    .getBytes(UTF_8),
                "json"),
        page.url(),
        page.width(),
        page.targets(),
        page.nearMisses(),
        page.moving() ? true : null);
  }

  private @Nullable String store(byte[] content, String extension) {
    ResultWriter out = writer;
    List<String> stored = new ArrayList<>();
    if (out == null || !Quietly.run(() -> stored.add(out.addFile(content, extension)))) {
      return null;
    }
    files.put(stored.get(0), content);
    return stored.get(0);
  }

  private double at(Instant time) {
    return Recording.millis(Duration.between(recording.start, time));
  }
}
