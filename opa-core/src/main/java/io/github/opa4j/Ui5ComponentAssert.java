package io.github.opa4j;

import io.github.opa4j.support.text.Words;
import org.jspecify.annotations.Nullable;

/** Assertions on a {@link Ui5Component}. */
public final class Ui5ComponentAssert extends RetryingAssert<Ui5ComponentAssert> {
  private final Ui5Component component;

  Ui5ComponentAssert(Opa opa, Ui5Component component) {
    super(opa);
    this.component = component;
  }

  /** At least one instance lives. */
  public Ui5ComponentAssert isAlive() {
    return satisfies(
        Expectation.of("is alive", component.script("componentCount"), count -> !count.is(0))
            .showing(count -> "destroyed"));
  }

  /** It has lived on this page, and no instance does now. */
  public Ui5ComponentAssert isDestroyed() {
    return satisfies(
        Expectation.of("is destroyed", component.script("componentCount"), count -> count.is(0))
            .showing(count -> Words.count(count.asInt(), "living instance")));
  }

  /** Its manifest has this value at a path such as {@code /sap.app/title}. */
  public Ui5ComponentAssert hasManifestEntry(String path, @Nullable Object value) {
    return satisfies(Expectation.ofValue(
        "has the manifest entry " + path + " = " + Words.literal(value),
        component.script("manifestEntry", path),
        value));
  }

  /** One of its models has this value at a path such as {@code model>/name}. */
  public Ui5ComponentAssert hasModelValue(String path, @Nullable Object value) {
    return satisfies(Expectation.ofValue(
        "has the model value " + path + " = " + Words.literal(value),
        component.script("componentModelValue", path),
        value));
  }

  private Ui5ComponentAssert satisfies(Expectation expectation) {
    return check(component.toString(), null, expectation);
  }
}
