package io.github.opa4j;

import io.github.opa4j.support.text.Words;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Assertions on what a {@link Router} has made of the current hash. */
public final class RouterAssert extends RetryingAssert<RouterAssert> {
  private final Ui5Component component;

  RouterAssert(Opa opa, Ui5Component component) {
    super(opa);
    this.component = component;
  }

  /** This route has matched, with any arguments. Greedy and parent routes count too. */
  public RouterAssert hasRoute(String route) {
    return hasRoute(route, "", arguments -> true);
  }

  /** This route has matched with exactly these arguments, compared as text. */
  public RouterAssert hasRoute(String route, Map<String, ?> arguments) {
    Map<String, Object> wanted = asText(arguments);
    return hasRoute(
        route,
        " with " + Words.literal(arguments),
        found -> found.asObject() instanceof Map<?, ?> map && asText(map).equals(wanted));
  }

  private RouterAssert hasRoute(String route, String detail, Predicate<Value> arguments) {
    return satisfies(
        "has matched " + Words.literal(route) + detail,
        component.script("routing", route),
        RouterAssert::outcome,
        state -> state.get("routes").asList().stream()
            .anyMatch(each -> each.get("name").is(route) && arguments.test(each.get("arguments"))));
  }

  /** UI5's versions differ in how they name query and rest arguments, and in which they leave out. */
  private static Map<String, Object> asText(Map<?, ?> arguments) {
    Map<String, Object> texts = new TreeMap<>();
    arguments.forEach((name, value) -> {
      if (value != null) {
        texts.put(
            String.valueOf(name).replaceAll("^\\?|\\*$", ""),
            value instanceof Map<?, ?> query ? asText(query) : value.toString());
      }
    });
    return texts;
  }

  /** No route has matched. */
  public RouterAssert isBypassed() {
    return satisfies(
        "is bypassed",
        component.script("routing"),
        RouterAssert::outcome,
        state -> state.get("bypassed").asBoolean());
  }

  /** The title of the displayed target is this one. For the document's, see {@link OpaAssert#hasTitle}. */
  public RouterAssert hasTitle(String title) {
    return satisfies(
        "has the title " + Words.literal(title),
        component.script("routing"),
        state -> state.get("title").toString(),
        state -> state.get("title").is(title));
  }

  private RouterAssert satisfies(
      String description, Script reading, Function<Value, String> actual, Predicate<Value> test) {
    return check(
        "the router of " + component,
        null,
        Expectation.of(description, reading, test).showing(actual));
  }

  private static String outcome(Value state) {
    String routes = state.get("routes").asList().stream()
        .map(route -> route.get("name") + " with "
            + Words.literal(asText((Map<?, ?>)
                Objects.requireNonNullElse(route.get("arguments").asObject(), Map.of()))))
        .collect(Collectors.joining(", "));
    return (routes.isEmpty()
            ? state.get("bypassed").asBoolean() ? "bypassed" : "no route yet"
            : routes)
        + ", at the hash " + state.get("hash");
  }
}
