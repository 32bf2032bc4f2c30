package io.github.opa4j.controls.spi;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.support.text.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An entry of the {@link Catalogue}: all that opa4j knows about a type of control. It is immutable.
 *
 * <pre>{@code
 * ControlType.of(Stars.class, "my.app.Stars")
 *     .called("rating")
 *     .does(Verb.SELECT, (stars, count) -> stars.rate(Integer.parseInt(count)));
 * }</pre>
 *
 * @param <T> the typed control
 */
public final class ControlType<T> {
  private final Class<T> javaClass;
  private final List<String> types;
  private final List<String> kinds;
  private final Map<Verb<?>, BiConsumer<? super T, Object>> verbs;
  private final @Nullable Supplier<FieldDriver> driver;
  private final @Nullable Script traits;
  private final boolean aroundAField;

  private ControlType(
      Class<T> javaClass,
      List<String> types,
      List<String> kinds,
      Map<Verb<?>, BiConsumer<? super T, Object>> verbs,
      @Nullable Supplier<FieldDriver> driver,
      @Nullable Script traits,
      boolean aroundAField) {
    this.javaClass = javaClass;
    this.types = types;
    this.kinds = kinds;
    this.verbs = verbs;
    this.driver = driver;
    this.traits = traits;
    this.aroundAField = aroundAField;
  }

  /**
   * Begins an entry.
   *
   * @param javaClass a class with a public constructor that takes a {@link Control}, or {@code Control} itself
   * @param types UI5 classes or interfaces, whose subclasses are included; tags of web components;
   *     {@code html:} and a CSS selector; or {@code role:} and an ARIA role, for verbs and drivers
   */
  public static <T> ControlType<T> of(Class<T> javaClass, String... types) {
    if (types.length == 0) {
      throw new IllegalArgumentException("The entry for " + javaClass.getName() + " names no type");
    }
    return new ControlType<>(javaClass, List.of(types), List.of(), Map.of(), null, null, false);
  }

  /** Returns a copy with the words that a person calls it by, the most fitting first, as in {@code the "x" panel}. */
  public ControlType<T> called(String... words) {
    for (String word : words) {
      if (!word.matches("[a-z]+(?: [a-z]+)*") || word.matches("view|component|row|window|frame")) {
        throw new IllegalArgumentException(
            Words.literal(word) + " cannot be a kind. A kind has only the"
                + " letters a to z and single spaces, and is not view, component, row, window or frame");
      }
    }
    return new ControlType<>(javaClass, types, List.of(words), verbs, driver, traits, aroundAField);
  }

  /** Returns a copy that is a field, for forms and the steps on fields. The driver is made when first needed. */
  public ControlType<T> drivenBy(Supplier<FieldDriver> newDriver) {
    return new ControlType<>(javaClass, types, kinds, verbs, newDriver, traits, aroundAField);
  }

  /** Returns a copy that stands for the field inside it, as a SmartField does. */
  public ControlType<T> aroundAField() {
    return new ControlType<>(javaClass, types, kinds, verbs, driver, traits, true);
  }

  /**
   * Returns a copy that tells the page more. The script runs once in each page, and returns an object
   * with any of these functions of a control:
   *
   * <ul>
   *   <li>{@code names}, for names that its roles, labels and texts do not give it;
   *   <li>{@code pressed}, for the element that a press is meant for;
   *   <li>{@code states.empty}, {@code states.expanded} and so on, which give nothing where it does not have the state;
   *   <li>{@code tuckedAway}, for whether only lack of room keeps it out of sight;
   *   <li>{@code secondary}, for whether it gives way to a namesake;
   *   <li>{@code awaitsScrolling}, for whether it loads only once it is scrolled into view;
   *   <li>{@code reachableTexts}, for texts that scrolling or growing it would show.
   * </ul>
   */
  public ControlType<T> withTraits(Script script) {
    return new ControlType<>(javaClass, types, kinds, verbs, driver, script, aroundAField);
  }

  /** Returns a copy that knows a verb with an object. */
  @SuppressWarnings("unchecked") // Only that verb passes the argument.
  public <A> ControlType<T> does(Verb<A> verb, BiConsumer<? super T, A> action) {
    return with(verb, (control, argument) -> action.accept(control, (A) argument));
  }

  /** Returns a copy that knows a verb without an object. */
  public ControlType<T> can(Verb<Void> verb, Consumer<? super T> action) {
    return with(verb, (control, none) -> action.accept(control));
  }

  private ControlType<T> with(Verb<?> verb, BiConsumer<? super T, Object> action) {
    Map<Verb<?>, BiConsumer<? super T, Object>> more = new HashMap<>(verbs);
    more.put(verb, action);
    return new ControlType<>(
        javaClass, types, kinds, Map.copyOf(more), driver, traits, aroundAField);
  }

  /** Returns the class of its typed control. */
  public Class<T> javaClass() {
    return javaClass;
  }

  /** Returns the types that it is about. */
  public List<String> types() {
    return types;
  }

  /** Returns its kinds. What has a driver is a field too. */
  public List<String> kinds() {
    return driver == null && !aroundAField
        ? kinds
        : Stream.concat(kinds.stream(), Stream.of("field")).distinct().toList();
  }

  /** Makes its driver, if it has one. */
  public Optional<FieldDriver> driver() {
    return Optional.ofNullable(driver).map(Supplier::get);
  }

  /** Returns the script that gives its traits, if it has one. */
  public Optional<Script> traits() {
    return Optional.ofNullable(traits);
  }

  /** Says whether it stands for the field inside it. */
  public boolean isAroundAField() {
    return aroundAField;
  }

  boolean knows(Verb<?> verb) {
    return verbs.containsKey(verb);
  }

  void perform(Verb<?> verb, Control control, Object argument) {
    Objects.requireNonNull(verbs.get(verb)).accept(wrap(control), argument);
  }

  private T wrap(Control control) {
    if (javaClass.isInstance(control)) {
      return javaClass.cast(control);
    }
    try {
      return javaClass.getConstructor(Control.class).newInstance(control);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(
          javaClass.getName() + " needs a public constructor that takes a Control", e);
    }
  }
}
