package io.github.opa4j.backend.internal.service;

import io.github.opa4j.backend.BackendDoubt;
import io.github.opa4j.backend.BackendDoubt.Kind;
import io.github.opa4j.backend.ODataOperation;
import io.github.opa4j.backend.internal.odata.ODataResponse;
import io.github.opa4j.backend.internal.odata.Operation;
import io.github.opa4j.backend.internal.odata.error.Errors;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What one service has found doubtful in one test, each cause once. */
final class Doubts {
  private static final int KEPT = 50;

  private final String service;
  private final Map<List<Object>, BackendDoubt> found = new LinkedHashMap<>();

  Doubts(String service) {
    this.service = service;
  }

  void unknownProperty(String set, String property, String sentence) {
    add(Kind.UNKNOWN_PROPERTY, set, property, sentence);
  }

  void crashed(String subject, String culprit, RuntimeException thrown) {
    add(
        Kind.CRASHED_HANDLER,
        subject,
        "",
        String.valueOf(Errors.thrownBy(culprit, thrown).getMessage()));
  }

  /** Looks at an answer that the test has not arranged. */
  void answered(Operation request, ODataResponse response) {
    boolean read =
        request.kind() != ODataOperation.Kind.CALL && request.method().equals("GET");
    boolean noSuchEntity =
        response.status() == 404 && request.kind() != ODataOperation.Kind.INVALID;
    if (read && response.status() >= 400 && !noSuchEntity) {
      add(
          Kind.FAILED_READ,
          request.name(),
          "",
          "GET %s got %d from %s, which the test had not arranged: %s"
              .formatted(request.url(), response.status(), service, response.errorMessage()));
    }
  }

  synchronized List<BackendDoubt> list() {
    return List.copyOf(found.values());
  }

  private synchronized void add(Kind kind, String subject, String detail, String message) {
    if (found.size() < KEPT) {
      found.putIfAbsent(
          List.of(kind, subject, detail), new BackendDoubt(kind, service, subject, message));
    }
  }
}
