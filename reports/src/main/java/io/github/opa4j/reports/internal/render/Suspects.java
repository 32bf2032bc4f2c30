package io.github.opa4j.reports.internal.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.opa4j.reports.internal.model.Failure;
import io.github.opa4j.reports.internal.model.PageEvent;
import io.github.opa4j.reports.internal.model.Scenario;
import io.github.opa4j.reports.internal.model.Status;
import io.github.opa4j.support.text.Words;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The uncaught exceptions and failed requests that may be why a scenario has failed. */
final class Suspects {
  /** Ports, generated IDs and times differ between scenarios that fail alike. */
  private static final Pattern ACCIDENTAL =
      Pattern.compile("(?<=localhost:|127\\.0\\.0\\.1:)\\d+|(?<=__)([a-zA-Z]+)\\d+|[\\d.]+ m?s\\b");

  private static final Pattern OWN_ORIGIN =
      Pattern.compile("https?://(localhost|127\\.0\\.0\\.1)(:\\d+)?(?=/)");
  private static final int LONGEST_TEXT = 220;

  private final Map<String, Integer> inFailed = new HashMap<>();
  private final Map<String, Integer> inPassed = new HashMap<>();
  private final long passed;

  /** An entry of a scenario's journal. */
  record Suspect(int position, String text, PageEvent event) {
    String key() {
      return keyOf(text);
    }
  }

  Suspects(List<Scenario> scenarios) {
    passed = scenarios.stream().filter(each -> each.status() == Status.PASSED).count();
    for (Scenario scenario : scenarios) {
      if (scenario.status() == Status.PASSED || scenario.status().isFailure()) {
        Map<String, Integer> counts = scenario.status().isFailure() ? inFailed : inPassed;
        errors(scenario).forEach(error -> counts.merge(error.key(), 1, Integer::sum));
      }
    }
  }

  /** Returns those of a failure in their order, without what most passed scenarios have too. */
  List<Suspect> of(Scenario scenario) {
    Failure failure = scenario.failure();
    if (failure == null
        || scenario.status() == Status.SKIPPED
        || UndefinedStep.class.getName().equals(failure.type())) {
      return List.of();
    }
    return errors(scenario)
        .filter(error -> 2L * inPassed.getOrDefault(error.key(), 0) <= passed)
        // Mostly a picture, which says something only if the failures have it in common.
        .filter(error -> !error.event().detail().equals("not loaded") || isShared(error))
        .toList();
  }

  /** Returns whether several failures have it, and no passed scenario. */
  boolean isShared(Suspect suspect) {
    return inFailed.getOrDefault(suspect.key(), 0) > 1 && !inPassed.containsKey(suspect.key());
  }

  static String keyOf(String cause) {
    return ACCIDENTAL.matcher(cause).replaceAll("$1");
  }

  private static Stream<Suspect> errors(Scenario scenario) {
    List<PageEvent> journal = scenario.journal();
    Set<String> seen = new HashSet<>();
    return IntStream.range(0, journal.size())
        .filter(position -> isGrave(journal.get(position), scenario))
        .mapToObj(
            position -> new Suspect(position, text(journal.get(position)), journal.get(position)))
        .filter(suspect -> seen.add(suspect.key()));
  }

  /** UI5 asks for many a file that need not be there. */
  private static boolean isGrave(PageEvent event, Scenario scenario) {
    return event.kind().equals("exception")
        || (event.kind().equals("failed_request")
            && (!event.detail().equals("404") || isOdata(event, scenario)));
  }

  private static boolean isOdata(PageEvent request, Scenario scenario) {
    return scenario.traffic().stream()
        .anyMatch(operation -> Integer.valueOf(404).equals(operation.httpStatus())
            && address(request).endsWith("/" + withoutQuery(operation.url())));
  }

  private static String text(PageEvent event) {
    return Words.shortened(
        event.kind().equals("exception")
            ? "After an uncaught exception: " + event.text().lines().findFirst().orElse("")
            : "After a failed request (" + event.detail() + "): " + address(event),
        LONGEST_TEXT);
  }

  private static String address(PageEvent request) {
    String address = OWN_ORIGIN.matcher(withoutQuery(request.text())).replaceFirst("");
    try {
      return URLDecoder.decode(address.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException notEncoded) {
      return address;
    }
  }

  private static String withoutQuery(String url) {
    return url.replaceFirst("\\?.*", "");
  }
}
