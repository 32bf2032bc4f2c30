package io.github.opa4j.features.internal.versions;

import io.cucumber.core.backend.Backend;
import io.cucumber.core.backend.Container;
import io.cucumber.core.backend.Glue;
import io.cucumber.core.feature.GluePath;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;

/** Glue as Cucumber 7 names it: by whole packages. */
public record PackagedGlue(List<URI> packages) implements GlueSource {
  @Override
  @SuppressWarnings("deprecation") // Cucumber 7 has no other.
  public void load(Function<Container, Backend> backend, Container container, Glue glue) {
    backend.apply(container).loadGlue(glue, packages);
  }

  /** Scans their packages. The backend names the class before each definition, so others can be dropped. */
  @Override
  public void loadInstead(
      List<Class<?>> classes,
      Function<Container, Backend> backend,
      Container container,
      Glue glue) {
    AtomicBoolean wanted = new AtomicBoolean();
    Container picking = type -> {
      wanted.set(classes.contains(type));
      return wanted.get() && container.addClass(type);
    };
    Glue picked = (Glue) Proxy.newProxyInstance(
        Glue.class.getClassLoader(),
        new Class<?>[] {Glue.class},
        (proxy, method, arguments) -> wanted.get() ? method.invoke(glue, arguments) : null);
    new PackagedGlue(classes.stream()
            .map(Class::getPackageName)
            .distinct()
            .map(GluePath::parse)
            .toList())
        .load(backend, picking, picked);
  }
}
