package io.github.opa4j.pages;

import io.github.opa4j.Script;
import io.github.opa4j.Selector;
import io.github.opa4j.Selectors;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The part of an app that a {@link PageObject} stands for. */
public final class Scope {
  private static final Script DECLARED_IN =
      Script.module(Scope.class, "declared-in.js", "isDeclaredIn");

  private final UnaryOperator<Selector> narrowing;
  private final @Nullable String view;

  private Scope(UnaryOperator<Selector> narrowing, @Nullable String view) {
    this.narrowing = narrowing;
    this.view = view;
  }

  /** Narrows nothing: the whole page, or all of the parent page. It suits a fragment without an ID. */
  public static Scope all() {
    return new Scope(selector -> selector, null);
  }

  /** A view, named as for {@link Selector#inView}. Its stable ID picks one of several instances. */
  public static Scope view(String view) {
    return new Scope(selector -> selector.inView(view), view);
  }

  /** A fragment, by the ID with which it was loaded or included. */
  public static Scope fragment(String fragmentId) {
    return new Scope(selector -> selector.inFragment(fragmentId), null);
  }

  /** A component, named as for {@link Selector#inComponent}. */
  public static Scope component(String component) {
    return new Scope(selector -> selector.inComponent(component), null);
  }

  /** What lies inside a control, such as a dialog or a card. */
  public static Scope within(Selector container) {
    return new Scope(selector -> selector.within(container), null);
  }

  Scope inside(Scope outer) {
    return new Scope(selector -> outer.narrow(narrow(selector)), view);
  }

  Selector narrow(Selector selector) {
    return narrowing.apply(selector);
  }

  Selector byId(String id) {
    Selector anywhere = narrow(Selectors.id(id));
    return view == null
        ? anywhere
        : anywhere
            .and(Selectors.matching("declared in this very view", DECLARED_IN.with(view, id)))
            .describedAs(anywhere.toString());
  }
}
