package io.github.opa4j.reports.internal.run;

import io.github.opa4j.backend.BackendLeaseListener;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.backend.ODataOperation;
import io.github.opa4j.reports.internal.json.Json;
import io.github.opa4j.reports.internal.json.Records;
import io.github.opa4j.reports.internal.model.CoverageItem;
import io.github.opa4j.reports.internal.model.Operation;
import io.github.opa4j.reports.internal.model.Scenario;
import io.github.opa4j.support.text.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells the running scenario of its backend's OData operations. Only a backend loads this class. */
public final class TrafficRecorder implements BackendLeaseListener {
  private static final int LONGEST_BODY = 20_000;
  private static final int LONGEST_BODY_WHEN_PASSED = 1000;
  private static final Pattern BROWSER_HEADER =
      Pattern.compile("(?i)sec-.*|user-agent|host|connection|referer|origin|accept-encoding");

  @Override
  public void leased(MockBackend backend) {
    Running.place()
        .ifPresent(place ->
            backend.webRoot().ifPresent(root -> place.run().scripts.served(backend.url(""), root)));
    passedOn(backend);
  }

  @Override
  public void passedOn(MockBackend backend) {
    Running.scenario().ifPresent(scenario -> Quietly.run(() -> follow(backend, scenario)));
  }

  private static void follow(MockBackend backend, ScenarioRecorder scenario) {
    Map<String, List<String>> sets = new HashMap<>();
    backend.services().forEach(service -> sets.put(service.name(), service.entitySets()));
    scenario.update(recording -> sets.forEach((service, names) -> names.forEach(
        name -> recording.coverage.add(new CoverageItem("entitySet", service, name, false)))));
    backend.addTrafficListener(operation -> scenario.update(recording -> {
      scenario
          .rows(Scenario.TRAFFIC)
          .addLater(operation.start(), inFull -> Records.members(describe(operation, inFull)));
      if (sets.getOrDefault(operation.service(), List.of()).contains(operation.name())) {
        recording.coverage.add(
            new CoverageItem("entitySet", operation.service(), operation.name(), true));
      }
    }));
  }

  /** Its time is filled in as for any row. */
  private static Operation describe(ODataOperation operation, boolean inFull) {
    boolean answered = inFull && operation.kind() != ODataOperation.Kind.METADATA;
    return new Operation(
        operation.service(),
        operation.method(),
        operation.url(),
        operation.batch().isPresent() ? Long.valueOf(operation.batch().getAsLong()) : null,
        operation.status().isPresent() ? Integer.valueOf(operation.status().getAsInt()) : null,
        0,
        Recording.millis(operation.duration()),
        inFull ? headers(operation) : null,
        operation.payload().isEmpty()
            ? null
            : Words.cut(
                Json.write(operation.payload()), inFull ? LONGEST_BODY : LONGEST_BODY_WHEN_PASSED),
        answered ? Words.cut(operation.responseBody(), LONGEST_BODY) : null);
  }

  private static String headers(ODataOperation operation) {
    return operation.headers().entrySet().stream()
        .filter(header -> !BROWSER_HEADER.matcher(header.getKey()).matches())
        .map(header -> header.getKey() + ": " + header.getValue())
        .collect(Collectors.joining("\n"));
  }
}
