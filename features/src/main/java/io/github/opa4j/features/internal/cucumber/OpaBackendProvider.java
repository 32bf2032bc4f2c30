package io.github.opa4j.features.internal.cucumber;

import io.cucumber.core.backend.Backend;
import io.cucumber.core.backend.BackendProviderService;
import io.cucumber.core.backend.Container;
import io.cucumber.core.backend.Lookup;
import io.github.opa4j.features.internal.versions.Versions;
import java.util.Optional;
import java.util.function.Supplier;

/** Found by Cucumber through {@link java.util.ServiceLoader}, so the built-in steps need no glue setting. */
public final class OpaBackendProvider implements BackendProviderService {
  @Override
  public Backend create(Lookup lookup, Container container, Supplier<ClassLoader> classLoader) {
    Versions.require(Optional.empty());
    return new OpaBackend(lookup, container, classLoader);
  }
}
