package io.github.opa4j.internal.browser;

import static io.github.opa4j.internal.browser.GridStatus.DOWNLOADS;

import io.github.opa4j.SetupException;
import io.github.opa4j.Value;
import io.github.opa4j.support.text.Words;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import org.openqa.selenium.json.Json;
import org.openqa.selenium.json.JsonException;
import org.openqa.selenium.remote.http.Contents;
import org.openqa.selenium.remote.http.HttpClient;
import org.openqa.selenium.remote.http.HttpMethod;
import org.openqa.selenium.remote.http.HttpRequest;
import org.openqa.selenium.remote.http.HttpResponse;

/** Asks a Grid for a session. It waits long for a slot that is taken, and briefly for one that is not there. */
final class GridRequest {
  /** A little longer than a Grid's queue holds a request by default. */
  private static final Duration LONGEST_QUEUE = Duration.ofSeconds(330);

  private static final Duration LONGEST_STATUS = Duration.ofSeconds(10);
  private static final Duration BETWEEN_LOOKS = Duration.ofMillis(500);

  private final GridLine line;
  private final Map<String, Object> wanted;
  private final Duration nodeTimeout;

  GridRequest(GridLine line, Map<String, Object> wanted, Duration nodeTimeout) {
    this.line = line;
    this.wanted = wanted;
    this.nodeTimeout = nodeTimeout;
  }

  /** A request that no node matches is sent all the same: it makes a Grid that scales start one. */
  HttpResponse send() {
    Optional<GridStatus> status = status();
    HttpRequest request = new HttpRequest(HttpMethod.POST, "/session");
    request.setHeader("Content-Type", Json.JSON_UTF_8);
    request.setContent(
        Contents.asJson(Map.of("capabilities", Map.of("firstMatch", choices(status)))));
    try (HttpClient patient = line.connect(LONGEST_QUEUE)) {
      CompletableFuture<HttpResponse> answer = line.sendAsync(patient, request);
      long deadline = System.nanoTime() + nodeTimeout.toNanos();
      while (lacksNode(status) && !comesSoon(answer)) {
        status = status();
        if (lacksNode(status) && System.nanoTime() - deadline > 0 && !answer.isDone()) {
          throw noNode(status.orElseThrow());
        }
      }
      return accepted(answer.join(), status);
    } catch (CompletionException e) {
      throw new SetupException("it does not answer: " + line.reasonOf(e) + ". Check opa.grid.");
    }
  }

  /** No node without managed downloads takes a request that asks for them. */
  private List<Map<String, Object>> choices(Optional<GridStatus> status) {
    if (wanted.containsKey(DOWNLOADS)) {
      return List.of(wanted);
    }
    Map<String, Object> withDownloads = new LinkedHashMap<>(wanted);
    withDownloads.put(DOWNLOADS, true);
    if (status.isEmpty() || lacksNode(status)) {
      return List.of(withDownloads, wanted);
    }
    // With both choices, whether a test can download would depend on which node is free.
    return List.of(
        status.get().slotsFor(Value.of(withDownloads)).isEmpty() ? wanted : withDownloads);
  }

  private boolean lacksNode(Optional<GridStatus> status) {
    return status.filter(known -> known.slotsFor(Value.of(wanted)).isEmpty()).isPresent();
  }

  private static boolean comesSoon(CompletableFuture<HttpResponse> answer) {
    return answer
        .handle((response, error) -> true)
        .completeOnTimeout(false, BETWEEN_LOOKS.toMillis(), TimeUnit.MILLISECONDS)
        .join();
  }

  private Optional<GridStatus> status() {
    try (HttpClient client = line.connect(LONGEST_STATUS)) {
      HttpResponse answer =
          line.sendAsync(client, new HttpRequest(HttpMethod.GET, "/status")).join();
      return GridStatus.of(bodyOf(answer));
    } catch (RuntimeException noStatus) {
      return Optional.empty();
    }
  }

  private HttpResponse accepted(HttpResponse answer, Optional<GridStatus> status) {
    Value value = bodyOf(answer).get("value");
    if (value.asObject() instanceof Map<?, ?> members && members.get("sessionId") != null) {
      return line.masked(answer, wanted.keySet());
    }
    if (lacksNode(status)) {
      throw noNode(status.orElseThrow());
    }
    Object message = value.asObject() instanceof Map<?, ?> error ? error.get("message") : null;
    String said = Browsers.firstLines(line.mask(
            message instanceof String text ? text : Contents.utf8String(answer.getContent())))
        .strip();
    String advice = switch (answer.getStatus()) {
      case 401, 403 -> "Check the user and key, as in opa.grid=https://USER:KEY@host/wd/hub.";
      case 404, 405 -> "Check opa.grid. The address of many a Grid ends in /wd/hub.";
      default ->
        said.contains("timed out") && status.isPresent()
            ? "Each worker keeps a slot until its run ends, so take fewer workers."
            : "";
    };
    throw refusal(
        "it answers " + answer.getStatus()
            + (said.isEmpty() || said.startsWith("<") ? "." : ": " + Words.shortened(said, 600)),
        status,
        advice);
  }

  private SetupException noNode(GridStatus status) {
    return refusal(
        "it has no node that matches.",
        Optional.of(status),
        "Change opa.browser or opa.capabilities, or add such a node. If the Grid starts nodes on"
            + " demand, raise opa.gridNodeTimeout, which is " + Words.duration(nodeTimeout) + ".");
  }

  private SetupException refusal(String fault, Optional<GridStatus> status, String cure) {
    return new SetupException(fault
        + "\n  Asked for:   " + line.mask(GridStatus.describe(Value.of(wanted)))
        + status.map(known -> "\n  It offers:   " + line.mask(known.offers())).orElse("")
        + (cure.isEmpty() ? "" : "\n  Cure:        " + cure));
  }

  private static Value bodyOf(HttpResponse answer) {
    try {
      return Value.of(
          new Json().<Object>toType(Contents.utf8String(answer.getContent()), Json.MAP_TYPE));
    } catch (JsonException noJson) {
      return Value.of(null);
    }
  }
}
