package io.github.opa4j;

import io.github.opa4j.internal.session.Session;
import io.github.opa4j.internal.wire.Viewpoint;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A violation of accessibility that a team has accepted for now.
 *
 * <pre>{@code
 * assertThat(opa).isAccessible(KnownViolation.of("label").in(id("search")));
 * }</pre>
 */
public final class KnownViolation {
  private final String rule;
  private final @Nullable Selector where;

  private KnownViolation(String rule, @Nullable Selector where) {
    this.rule = rule;
    this.where = where;
  }

  /** Accepts a rule of axe-core, such as {@code color-contrast}, wherever it is broken. */
  public static KnownViolation of(String rule) {
    return new KnownViolation(rule, null);
  }

  /** Returns a copy that accepts it only in the controls that match, which may be none. */
  public KnownViolation in(Selector controls) {
    return new KnownViolation(rule, controls);
  }

  static void audit(
      Session session, Viewpoint viewpoint, @Nullable Selector area, KnownViolation... accepted) {
    session.audit.run(
        viewpoint,
        area == null ? null : area.query(),
        Stream.of(accepted).map(KnownViolation::asData).toList());
  }

  private Map<String, Object> asData() {
    return where == null
        ? Map.of("rule", rule, "text", toString())
        : Map.of("rule", rule, "text", toString(), "where", where.query());
  }

  @Override
  public String toString() {
    return where == null ? rule : rule + " in " + where;
  }
}
