package io.github.opa4j.reports.internal.render;

import io.github.opa4j.reports.internal.json.Json;
import io.github.opa4j.reports.internal.store.Results;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;

/** The messages of all processes, as those of one Cucumber run. */
public final class CucumberMessages {
  public static final String RUN_ID = "opa4j-run";

  private final Results results;
  private final Writer out;
  private boolean started;

  private CucumberMessages(Results results, Writer out) {
    this.results = results;
    this.out = out;
  }

  static void write(Results results, Writer out) throws IOException {
    CucumberMessages messages = new CucumberMessages(results, out);
    results.forEachMessage(messages::add);
    boolean success = results.complete() && results.failures().isEmpty();
    messages.line(Json.write(Map.of(
        "testRunFinished",
        Map.of(
            "testRunStartedId",
            RUN_ID,
            "success",
            success,
            "timestamp",
            timestamp(results.end())))));
  }

  private void add(String envelope) throws IOException {
    if (!envelope.startsWith("{\"meta\":")) {
      line(envelope);
    } else if (!started) {
      started = true;
      line(envelope);
      line(Json.write(
          Map.of("testRunStarted", Map.of("id", RUN_ID, "timestamp", timestamp(results.start())))));
    }
  }

  private void line(String envelope) throws IOException {
    out.append(envelope).append('\n');
  }

  private static Map<String, Long> timestamp(long millis) {
    return Map.of("seconds", millis / 1000, "nanos", millis % 1000 * 1_000_000);
  }
}
