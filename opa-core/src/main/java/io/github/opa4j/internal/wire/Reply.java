package io.github.opa4j.internal.wire;

import io.github.opa4j.Value;
import io.github.opa4j.spi.Problem;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The page agent's answer to one call: a value, a problem, or a request to be asked again. */
public record Reply(Value data) {
  /** The document went away before it had answered. */
  public static final Reply AGAIN = new Reply(Value.of(null));

  /** Stands for an answer that the page could not give. */
  public static Reply of(String problem, String text, boolean hopeless) {
    return new Reply(Value.of(Map.of(
        "problem",
        Map.of("kind", problem, "details", Map.of("text", text), "hopeless", hopeless))));
  }

  /** Reads a problem or doubt as the agent writes it. */
  public static Problem problemOf(Value told) {
    return Problem.of(told.get("kind").asString(), told.get("details").asMap());
  }

  /** Returns the value as the agent wrote it, which is how it compares values. */
  public @Nullable String json() {
    return data.get("json").isNull() ? null : data.get("json").asString();
  }

  public Optional<Value> value() {
    return Optional.ofNullable(json()).map(Wire::parse);
  }

  /** Returns whether the page has had its say, with a value or a problem. */
  public boolean isAnswer() {
    return json() != null || !data.get("problem").isNull();
  }

  /** Returns why there is no value. */
  public Problem problem() {
    return data.get("problem").isNull() ? Problem.of("replaced") : problemOf(data.get("problem"));
  }

  public boolean isProblem(String kind) {
    return data.get("problem").get("kind").is(kind);
  }

  public boolean isHopeless() {
    return data.get("problem").get("hopeless").asBoolean();
  }

  /** Returns the doubts that scripts raised in the look that gave the value. */
  public List<Problem> doubts() {
    return data.get("doubts").asList().stream().map(Reply::problemOf).toList();
  }

  /** Returns what kept the page busy when the call's time ran out. */
  public List<Value> busy() {
    return data.get("busy").asList();
  }
}
