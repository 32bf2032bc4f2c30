package io.github.opa4j;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The page agent's answer to one call: a value, a problem, or a request to be asked again. */
record Reply(Value data) {
  /** The document went away before it had answered. */
  static final Reply AGAIN = new Reply(new Value(Map.of("again", true)));

  /** Stands for an answer that the page could not give. */
  static Reply of(String problem, String text, boolean hopeless) {
    return new Reply(new Value(Map.of(
        "problem",
        Map.of("kind", problem, "details", Map.of("text", text), "hopeless", hopeless))));
  }

  /** Returns the value as the agent wrote it, which is how it compares values. */
  @Nullable
  String json() {
    return data.get("json").isNull() ? null : data.get("json").asString();
  }

  Optional<Value> value() {
    return Optional.ofNullable(json()).map(Wire::parse);
  }

  Value problem() {
    return data.get("problem");
  }

  boolean isProblem(String kind) {
    return problem().get("kind").is(kind);
  }

  boolean isHopeless() {
    return problem().get("hopeless").asBoolean();
  }

  /** Returns what kept the page busy when the call's time ran out. */
  List<Value> busy() {
    return data.get("busy").asList();
  }
}
