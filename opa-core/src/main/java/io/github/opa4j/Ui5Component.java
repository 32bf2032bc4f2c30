package io.github.opa4j;

import io.github.opa4j.support.text.Words;
import java.util.List;
import org.assertj.core.api.AssertProvider;
import org.jspecify.annotations.Nullable;

/** A handle for one instance of a UI5 component. It looks afresh each time. */
public final class Ui5Component implements AssertProvider<Ui5ComponentAssert> {
  private final Opa opa;
  /** Null for the app's own component. */
  private final @Nullable String name;

  Ui5Component(Opa opa, @Nullable String name) {
    this.opa = opa;
    this.name = name;
  }

  /** Returns an entry of its manifest, by a path such as {@code /sap.app/title}. */
  public Value manifestEntry(String path) {
    return read("the manifest entry " + Words.literal(path), script("manifestEntry", path));
  }

  /** Returns its {@code componentData}. */
  public Value componentData() {
    return read("the componentData", script("componentData"));
  }

  /** Returns data of one of its models, by a path such as {@code /name} or {@code model>/name}. */
  public Value modelValue(String path) {
    return read("the model value " + Words.literal(path), script("componentModelValue", path));
  }

  /** Returns the text of an i18n key, given as for {@link Selectors#i18nProperty}. */
  public String i18nText(String key, Object... arguments) {
    return read("the text " + Words.literal(key), script("i18nText", key, List.of(arguments)))
        .asString();
  }

  /** Returns a handle for its router. A nested component's router sees its own part of the hash. */
  public Router router() {
    return new Router(opa, this);
  }

  private Value read(String what, Script script) {
    return opa.await("read " + what + " of " + this, script);
  }

  Script script(String script, @Nullable Object... arguments) {
    return Script.builtIn(script, new Object[] {name}).with(arguments);
  }

  @Override
  public Ui5ComponentAssert assertThat() {
    return new Ui5ComponentAssert(opa, this);
  }

  @Override
  public String toString() {
    return name == null ? "the app's component" : "the component " + Words.literal(name);
  }
}
