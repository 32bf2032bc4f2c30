package io.github.opa4j.backend.internal.odata;

import io.github.opa4j.backend.ODataException;
import io.github.opa4j.backend.internal.odata.query.Options;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One operation, decoded and ready to run.
 *
 * @param payload the JSON body, or the arguments of a call, as plain values
 * @param refusal set if decoding has shown that it cannot run
 */
record Plan(
    Operation operation,
    ODataRequest request,
    @Nullable String contentId,
    ResourcePath path,
    Options options,
    Map<?, ?> payload,
    @Nullable ODataException refusal,
    AnswerRoom room) {

  Plan with(Options others) {
    return new Plan(operation, request, contentId, path, others, payload, refusal, room);
  }

  String method() {
    return operation.method();
  }

  String header(String name) {
    return request.headers().getOrDefault(name, "");
  }

  /** Whether the {@code Prefer} header has a preference, such as {@code return=minimal}. */
  boolean prefers(String preference) {
    return header("Prefer").replace(" ", "").toLowerCase(Locale.ROOT).contains(preference);
  }

  /** Whether it may change data. A function's handler may, whatever its method. */
  boolean mayWrite() {
    return path.call() != null || !Planner.isRead(method());
  }
}
