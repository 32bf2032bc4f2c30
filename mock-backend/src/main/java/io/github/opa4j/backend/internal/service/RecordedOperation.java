package io.github.opa4j.backend.internal.service;

import io.github.opa4j.backend.ODataOperation;
import io.github.opa4j.backend.internal.odata.ODataResponse;
import io.github.opa4j.backend.internal.odata.Operation;
import io.github.opa4j.backend.internal.odata.json.Json;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The engine's operation with its timing and answer. */
record RecordedOperation(
    String service,
    Operation request,
    OptionalLong batch,
    Instant start,
    Duration duration,
    @Nullable ODataResponse response)
    implements ODataOperation {
  private static final int KEPT_BYTES = 4096;

  static RecordedOperation begun(String service, Operation request, Exchange exchange) {

    return new RecordedOperation(
        service,
        request,
        request.batched() ? OptionalLong.of(exchange.number()) : OptionalLong.empty(),
        // The first operation bears the delay of its whole request.
        Instant.now().minusNanos(exchange.entries().isEmpty() ? exchange.elapsedNanos() : 0),
        Duration.ZERO,
        null);
  }

  RecordedOperation finished(@Nullable ODataResponse answer) {
    Duration took = Duration.between(start, Instant.now());
    return new RecordedOperation(service, request, batch, start, took, answer);
  }

  /** The same with no more of the answer than a log can afford. */
  RecordedOperation abridged() {
    if (response == null) {
      return this;
    }
    byte[] body = Arrays.copyOf(response.body(), Math.min(response.body().length, KEPT_BYTES));
    ODataResponse kept = new ODataResponse(response.status(), Map.of(), body);
    return new RecordedOperation(service, request, batch, start, duration, kept);
  }

  @Override
  public Kind kind() {
    return request.kind();
  }

  @Override
  public String name() {
    return request.name();
  }

  @Override
  public Map<String, @Nullable Object> key() {
    return request.key();
  }

  @Override
  public String method() {
    return request.method();
  }

  @Override
  public String url() {
    return request.url();
  }

  @Override
  public Map<String, String> query() {
    return request.query();
  }

  @Override
  public Map<String, String> headers() {
    return request.headers();
  }

  @Override
  public Map<String, @Nullable Object> payload() {
    return request.payload();
  }

  @Override
  public OptionalInt status() {
    return response == null ? OptionalInt.empty() : OptionalInt.of(response.status());
  }

  @Override
  public String responseBody() {
    return response == null ? "" : new String(response.body(), StandardCharsets.UTF_8);
  }

  @Override
  public String toString() {
    String sent = payload().isEmpty() ? "" : " " + Json.write(payload());
    return method()
        + " "
        + (url().isEmpty() ? "/" : url())
        + (sent.length() > 300 ? sent.substring(0, 300) + "..." : sent)
        + " -> "
        + (response == null ? "no answer" : String.valueOf(response.status()));
  }
}
