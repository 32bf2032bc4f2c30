package io.github.opa4j.backend.internal.service;

import io.github.opa4j.backend.ODataOperation;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;

/** The requests for one service that a mock server in the page has answered in its place. */
final class InPageMock {
  private static final int KEPT = 200;

  private final Set<String> taken = new CopyOnWriteArraySet<>();

  /** Notes a request, by its decoded path below the service's root. */
  void took(String path) {
    if (taken.size() < KEPT) {
      taken.add(path);
    }
  }

  boolean tookAny() {
    return !taken.isEmpty();
  }

  /** A request that may have been a match. What a batch held is unknown. */
  Optional<String> rivalOf(Pattern pattern) {
    return taken.stream()
        .filter(path -> path.contains("$batch")
            || path.contains(")/")
            || pattern.targets().stream()
                .anyMatch(target -> path.contains(
                    target.kind() == ODataOperation.Kind.METADATA ? "$metadata" : target.name())))
        .findFirst();
  }
}
