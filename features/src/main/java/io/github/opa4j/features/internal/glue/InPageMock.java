package io.github.opa4j.features.internal.glue;

import io.github.opa4j.Opa;
import io.github.opa4j.backend.BackendDoubt;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.backend.MockService;
import io.github.opa4j.backend.OperationPattern;
import java.util.Collection;

/** Keeps backend steps from passing while a mock server in the page answers in the backend's place. */
final class InPageMock {

  private InPageMock() {}

  static void requireNoneFor(Collection<MockService> services, MockBackend backend, Opa opa) {
    if (services.stream()
        .anyMatch(service -> service.operations(OperationPattern.anyOperation()).isEmpty())) {
      opa.step("check that the backend steps have had an effect", () -> {
        // A first request may be sent while the page comes to rest.
        opa.hash();
        for (BackendDoubt doubt : backend.doubts()) {
          if (doubt.kind() == BackendDoubt.Kind.BYPASSED) {
            throw opa.failure(doubt.message() + " Begin with: Given the in-page mock is off");
          }
        }
      });
    }
  }
}
