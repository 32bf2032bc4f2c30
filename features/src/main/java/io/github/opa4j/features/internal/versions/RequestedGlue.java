package io.github.opa4j.features.internal.versions;

import io.cucumber.core.backend.Backend;
import io.cucumber.core.backend.Container;
import io.cucumber.core.backend.Glue;
import io.cucumber.core.backend.discovery.GlueDiscoveryRequest;
import io.cucumber.core.backend.discovery.GlueDiscoverySelector;
import java.net.URI;
import java.util.List;
import java.util.function.Function;

/** Glue as Cucumber 8 names it. */
public record RequestedGlue(GlueDiscoveryRequest request) implements GlueSource {
  static GlueSource of(List<URI> packages) {
    return new RequestedGlue(GlueDiscoveryRequest.builder()
        .selectors(packages.stream().map(GlueDiscoverySelector::selectUri).toList())
        .build());
  }

  @Override
  public void load(Function<Container, Backend> backend, Container container, Glue glue) {
    backend.apply(container).loadGlue(glue, request);
  }

  @Override
  public void loadInstead(
      List<Class<?>> classes,
      Function<Container, Backend> backend,
      Container container,
      Glue glue) {
    new RequestedGlue(GlueDiscoveryRequest.builder()
            .options(request.getOptions())
            .selectors(classes.stream()
                .map(type -> GlueDiscoverySelector.selectClass(type.getName()))
                .toList())
            .build())
        .load(backend, container, glue);
  }
}
