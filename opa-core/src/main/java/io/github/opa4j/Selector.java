package io.github.opa4j;

import static io.github.opa4j.support.text.Words.literal;

import io.github.opa4j.internal.wire.Query;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable description of controls, made by {@link Selectors}. It matches only what is visible,
 * unless it {@linkplain #includingHidden() says otherwise}. {@link #toString} gives it as Java code.
 */
public final class Selector {
  /** The cheap criteria go first, and a user's own see only what all others have let through. */
  enum Cost {
    CHEAP,
    TREE,
    TEXT,
    OWN
  }

  record Criterion(String description, Script matcher, Cost cost) {
    Query.Part part() {
      return new Query.Part(description, matcher.code());
    }
  }

  private final String description;
  private final @Nullable Criterion source;
  private final List<Criterion> criteria;
  private final @Nullable Selector scope;
  private final @Nullable Integer index;
  private final boolean hidden;

  private Selector(
      String description,
      @Nullable Criterion source,
      List<Criterion> criteria,
      @Nullable Selector scope,
      @Nullable Integer index,
      boolean hidden) {
    this.description = description;
    this.source = source;
    this.criteria =
        criteria.stream().sorted(Comparator.comparing(Criterion::cost)).toList();
    this.scope = scope;
    this.index = index;
    this.hidden = hidden;
  }

  static Selector of(String description, Script matcher, Cost cost) {
    return new Selector(
        description, null, List.of(new Criterion(description, matcher, cost)), null, null, false);
  }

  static Selector from(String description, Script source) {
    return new Selector(
        description, new Criterion(description, source, Cost.OWN), List.of(), null, null, false);
  }

  static Selector all() {
    return new Selector("any()", null, List.of(), null, null, false);
  }

  /** Matches what both match. */
  public Selector and(Selector other) {
    String both = description + ".and(" + other + ")";
    boolean plain = other.index == null
        && (other.scope == null || scope == null)
        && (other.source == null || source == null);
    if (plain) {
      return new Selector(
          both,
          source != null ? source : other.source,
          plus(other.criteria),
          scope != null ? scope : other.scope,
          index,
          hidden || other.hidden);
    }
    // A position, or a scope or source that would clash with this one's, is evaluated by itself.
    if (source == null && other.source != null && scope == null) {
      Criterion matches =
          new Criterion(other.description, Script.builtIn("union", List.of(other)), Cost.OWN);
      return new Selector(both, matches, criteria, null, index, hidden || other.hidden);
    }
    if (source == null && other.source != null) {
      Selector unscoped = new Selector(description, null, criteria, null, null, hidden).and(other);
      Criterion inside =
          new Criterion("within(" + scope + ")", Script.matcher("inside", scope), Cost.TREE);
      return new Selector(
          both, unscoped.source, unscoped.plus(List.of(inside)), null, index, unscoped.hidden);
    }
    Criterion among =
        new Criterion(other.description, Script.matcher("among", List.of(other)), Cost.TREE);
    return new Selector(both, source, plus(List.of(among)), scope, index, hidden || other.hidden);
  }

  /** Matches what either matches. */
  public Selector or(Selector other) {
    String either = description + ".or(" + other + ")";
    Selector result;
    if (source != null || other.source != null) {
      result = from(either, Script.builtIn("union", List.of(this, other)));
    } else {
      result = of(
          either,
          Script.matcher("among", List.of(this, other)),
          isByText() || other.isByText() ? Cost.TEXT : Cost.TREE);
    }
    return new Selector(either, result.source, result.criteria, null, null, hidden || other.hidden);
  }

  /**
   * Keeps to a view and what it holds: nested views, and dialogs that are its dependents.
   *
   * @param view its name, the end of that name ({@code "Detail"}), or its stable ID
   */
  public Selector inView(String view) {
    return narrowed("inView(" + literal(view) + ")", Script.matcher("view", view));
  }

  /** Keeps to a fragment, by the ID with which it was loaded or included. */
  public Selector inFragment(String fragmentId) {
    return narrowed(
        "inFragment(" + literal(fragmentId) + ")", Script.matcher("fragment", fragmentId));
  }

  /**
   * Keeps to a component and those nested in it.
   *
   * @param component its name or the end of it; or, to pick one instance, its stable ID or that of
   *     its container
   */
  public Selector inComponent(String component) {
    return narrowed(
        "inComponent(" + literal(component) + ")", Script.matcher("component", component));
  }

  /** Keeps to open dialogs, popovers and menus. */
  public Selector inPopup() {
    return narrowed("inPopup()", Script.matcher("popup"));
  }

  /** Keeps to what lies inside any match of another selector, at any depth. */
  public Selector within(Selector ancestor) {
    Selector nested = scope == null ? ancestor : scope.within(ancestor);
    return new Selector(
        description + ".within(" + ancestor + ")", source, criteria, nested, index, hidden);
  }

  /**
   * Picks one match by its position on the page, after all other parts of the selector.
   *
   * @param position 0 for the first, -1 for the last
   */
  public Selector nth(int position) {
    return new Selector(
        description + ".nth(" + position + ")", source, criteria, scope, position, hidden);
  }

  /** Also matches what exists but is not visible. A single control is still the visible one, if any. */
  public Selector includingHidden() {
    return hidden
        ? this
        : new Selector(description + ".includingHidden()", source, criteria, scope, index, true);
  }

  /** Returns the same selector under the name that messages and reports should use for it. */
  public Selector describedAs(String name) {
    return new Selector(name, source, criteria, scope, index, hidden);
  }

  private Selector narrowed(String call, Script matcher) {
    List<Criterion> all = plus(List.of(new Criterion(call, matcher, Cost.TREE)));
    return new Selector(description + "." + call, source, all, scope, index, hidden);
  }

  private List<Criterion> plus(List<Criterion> more) {
    return Stream.concat(criteria.stream(), more.stream()).toList();
  }

  private boolean isByText() {
    return criteria.stream().anyMatch(criterion -> criterion.cost() == Cost.TEXT);
  }

  /** Returns what the page agent needs to evaluate it. */
  Query query() {
    return new Query(
        description,
        source == null ? null : source.part(),
        criteria.stream().map(Criterion::part).toList(),
        scope == null ? null : scope.query(),
        index,
        hidden,
        isByText());
  }

  @Override
  public String toString() {
    return description;
  }
}
