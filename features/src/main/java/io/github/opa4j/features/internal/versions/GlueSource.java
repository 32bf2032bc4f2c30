package io.github.opa4j.features.internal.versions;

import io.cucumber.core.backend.Backend;
import io.cucumber.core.backend.Container;
import io.cucumber.core.backend.Glue;
import io.cucumber.core.feature.GluePath;
import java.net.URI;
import java.util.List;
import java.util.function.Function;

/** Where definitions are to be found, in the terms of this version of Cucumber. */
public interface GlueSource {
  static GlueSource ofPackages(List<String> names) {
    List<URI> packages = names.stream().map(GluePath::parse).toList();
    return Changed.IS_8 ? RequestedGlue.of(packages) : new PackagedGlue(packages);
  }

  /** Has a backend, made for the container, add the definitions to a glue. */
  void load(Function<Container, Backend> backend, Container container, Glue glue);

  /** Does so for these classes in place of its own. */
  void loadInstead(
      List<Class<?>> classes, Function<Container, Backend> backend, Container container, Glue glue);
}
