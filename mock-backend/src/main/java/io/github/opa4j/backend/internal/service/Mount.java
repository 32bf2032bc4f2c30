package io.github.opa4j.backend.internal.service;

import io.github.opa4j.backend.internal.manifest.Address;
import io.github.opa4j.backend.internal.manifest.ServiceSource;
import org.jspecify.annotations.Nullable;

/**
 * What answers below one address.
 *
 * @param service null if there are no files for it
 * @param missing then says which files those are
 * @param document metadata that this address has in place of the service's own; with no service, all that it has
 * @param listed whether it is among the services that a test is shown
 */
record Mount(
    ServiceSource source,
    @Nullable Service service,
    String missing,
    @Nullable String document,
    boolean listed) {
  static Mount of(ServiceSource source, Service service) {
    return new Mount(source, service, "", null, true);
  }

  static Mount missing(ServiceSource source, String advice) {
    return new Mount(
        source,
        null,
        "The OData service %s (%s) is not mocked, because the app has no metadata for it. %s"
            .formatted(source.name(), source.address().uri(), advice),
        null,
        false);
  }

  Address address() {
    return source.address();
  }
}
