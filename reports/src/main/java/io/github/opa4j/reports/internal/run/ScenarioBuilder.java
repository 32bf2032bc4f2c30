package io.github.opa4j.reports.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.opa4j.reports.internal.json.Json;
import io.github.opa4j.reports.internal.json.Records;
import io.github.opa4j.reports.internal.mask.Mask;
import io.github.opa4j.reports.internal.model.Attachment;
import io.github.opa4j.reports.internal.model.Failure;
import io.github.opa4j.reports.internal.model.Operation;
import io.github.opa4j.reports.internal.model.PageEvent;
import io.github.opa4j.reports.internal.model.Scenario;
import io.github.opa4j.reports.internal.model.Snapshot;
import io.github.opa4j.reports.internal.model.Status;
import io.github.opa4j.reports.internal.model.Step;
import io.github.opa4j.reports.internal.page.PageCapture;
import io.github.opa4j.reports.internal.store.ResultWriter;
import io.github.opa4j.spi.StepRecord;
import io.github.opa4j.support.text.Words;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Turns a recording into a result. Only now are all of its secrets known. */
final class ScenarioBuilder {
  private static final int LONGEST_ATTACHED_TEXT = 100_000;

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
        heading.tags(),
        heading.source(),
        status,
        recording.start.toEpochMilli(),
        at(Instant.now()),
        status == Status.INTERRUPTED
            ? Failure.of("The run was stopped during this scenario")
            : error == null ? null : failure(status, error, steps),
        steps,
        recording.journal.stream()
            .map(entry -> new PageEvent(
                entry.kind().name().toLowerCase(Locale.ROOT),
                entry.text(),
                entry.detail(),
                at(entry.time())))
            .toList(),
        recording.traffic.stream()
            .map(exchange -> exchange.describe(recording.start, inFull))
            .sorted(Comparator.comparingDouble(Operation::at))
            .toList(),
        recording.attachments.stream().map(this::attachment).toList());
    return Records.fromTree(mask.result(Records.toTree(scenario)), Scenario.class);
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
            : store(Json.write(mask.data(Records.toTree(page.controls()))).getBytes(UTF_8), "json"),
        page.url(),
        page.width(),
        page.targets(),
        page.nearMisses());
  }

  private Attachment attachment(Recording.Attached attached) {
    String type = attached.mediaType();
    boolean text = type.matches("text/.*|.*[/+](json|xml)\\b.*");
    return new Attachment(
        attached.name(),
        type,
        at(attached.time()),
        text
            ? Words.cut(mask.text(new String(attached.content(), UTF_8)), LONGEST_ATTACHED_TEXT)
            : null,
        text ? null : store(attached.content(), "bin"));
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
