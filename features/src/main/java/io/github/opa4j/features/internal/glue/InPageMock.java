package io.github.opa4j.features.internal.glue;

import io.github.opa4j.Opa;
import io.github.opa4j.Script;
import io.github.opa4j.backend.MockService;
import io.github.opa4j.backend.OperationPattern;
import java.util.Collection;

/** Keeps backend steps from passing while a mock server in the page answers in the backend's place. */
final class InPageMock {
  // MockServer and Sinon answer by replacing XMLHttpRequest with a class that has addFilter.
  private static final Script IS_RUNNING = Script.of("() => 'addFilter' in window.XMLHttpRequest");

  private InPageMock() {}

  static void requireNoneFor(Collection<MockService> services, Opa opa) {
    for (MockService service : services) {
      if (isUnused(service)) {
        opa.step("check that the backend steps have had an effect", () -> {
          // A first request may arrive while the page comes to rest.
          if (opa.read(IS_RUNNING).asBoolean() && isUnused(service)) {
            throw opa.failure(service.name()
                + " got no request, because a mock server in the page answers in its place."
                + " Begin with: Given the in-page mock is off");
          }
        });
      }
    }
  }

  private static boolean isUnused(MockService service) {
    return service.operations(OperationPattern.anyOperation()).isEmpty();
  }
}
