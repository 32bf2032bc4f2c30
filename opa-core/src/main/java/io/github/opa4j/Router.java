package io.github.opa4j;

import io.github.opa4j.internal.wire.Call;
import io.github.opa4j.support.text.Words;
import java.util.Map;
import org.assertj.core.api.AssertProvider;

/**
 * A handle for a component's router. Arguments are named as in the route's pattern: {@code id} for
 * {@code {id}} and {@code :id:}, {@code ?query} with a map for {@code :?query:}, and {@code rest*}
 * for {@code :rest*:}.
 */
public final class Router implements AssertProvider<RouterAssert> {
  private final Opa opa;
  private final Ui5Component component;

  Router(Opa opa, Ui5Component component) {
    this.opa = opa;
    this.component = component;
  }

  /** Goes to a route that needs no arguments. */
  public void goTo(String route) {
    goTo(route, Map.of());
  }

  /** Goes to a route, as a link to it would. An unknown route or a missing argument fails at once. */
  public void goTo(String route, Map<String, ?> arguments) {
    String description = "go to the route " + Words.literal(route)
        + (arguments.isEmpty() ? "" : " with " + Words.literal(arguments));
    opa.act(description, component.script("navigateTo", route, arguments), Call.Option.RUNS_ONCE);
  }

  @Override
  public RouterAssert assertThat() {
    return new RouterAssert(opa, component);
  }
}
