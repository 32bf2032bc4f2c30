package io.github.opa4j.features.internal.steps;

import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.backend.MockService;
import io.github.opa4j.backend.OperationPattern;
import io.github.opa4j.support.text.Words;
import java.util.List;

/** Finds the service that has an entity set, so that steps need not name it. */
final class Services {
  private Services() {}

  static MockService withSet(MockBackend backend, String entitySet) {
    return backend.services().stream()
        .filter(service -> service.entitySets().contains(entitySet))
        .findFirst()
        .orElseThrow(() -> unknown(backend, entitySet));
  }

  private static IllegalArgumentException unknown(MockBackend backend, String entitySet) {
    // Says where metadata was looked for, if there is no service at all.
    backend.odata();
    List<String> known = backend.services().stream()
        .flatMap(service -> service.entitySets().stream())
        .toList();
    return new IllegalArgumentException("There is no entity set " + Words.literal(entitySet)
        + ". The nearest are " + Words.literal(Words.nearest(entitySet, known, 5)) + ".");
  }

  static MockService withCall(MockBackend backend, String name) {
    for (MockService service : backend.services()) {
      try {
        service.operations(OperationPattern.call(name));
        return service;
      } catch (IllegalArgumentException notThisOne) {
        // The main service words the failure, when it is asked for the call.
      }
    }
    return backend.odata();
  }
}
