package io.github.opa4j.controls.spi;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.Selectors;
import io.github.opa4j.Value;
import io.github.opa4j.support.text.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Something that can be done to many types of control. The {@link Catalogue} tells how, by the type
 * that the page shows. The built-in steps are made of these, so an entry that knows a verb has its step.
 *
 * <pre>{@code
 * Verb.SELECT.on(opa.find(id("wizard")), "Payment");
 * }</pre>
 *
 * @param <A> its object, or {@link Void}
 */
public final class Verb<A> {
  /** Presses what a plain press would not reach. See {@link #press}. */
  public static final Verb<Void> PRESS = action("press %s");

  /** Shows its content. */
  public static final Verb<Void> EXPAND = action("expand %s");

  /** Hides its content. */
  public static final Verb<Void> COLLAPSE = action("collapse %s");

  /** Picks an option, tab, step, section or other item, by its name. */
  public static final Verb<String> SELECT = action("select %2$s in %1$s");

  /** Takes an item out of the selection. */
  public static final Verb<String> DESELECT = action("deselect %2$s in %1$s");

  /** Checks that an item is selected. */
  public static final Verb<String> HAS_SELECTED = check("check that %s has %s selected");

  /** Adds a token. */
  public static final Verb<String> ADD_TOKEN = action("add the token %2$s to %1$s");

  /** Removes a token. */
  public static final Verb<String> REMOVE_TOKEN = action("remove the token %2$s from %1$s");

  /** Closes it without a choice. */
  public static final Verb<Void> CLOSE = action("close %s");

  /** Sorts by a column or item, the least value first. */
  public static final Verb<String> SORT_ASCENDING = action("sort %s by %s, ascending");

  /** Sorts by a column or item, the greatest value first. */
  public static final Verb<String> SORT_DESCENDING = action("sort %s by %s, descending");

  /** Groups by a column or item. */
  public static final Verb<String> GROUP = action("group %s by %s");

  /** Filters. The object is the name of a column or filter, and then the value. */
  public static final Verb<List<String>> FILTER = action("filter %s by %s");

  /** Checks all the items that it offers, in order. */
  public static final Verb<String[]> OFFERS = check("check that %s offers %s");

  /** Checks all of its values, in any order. */
  public static final Verb<String[]> HAS_VALUES = check("check that %s has the values %s");

  /** Checks all the columns that it shows. */
  public static final Verb<String[]> HAS_COLUMNS = check("check that %s has the columns %s");

  private static final Script PERFORMER = Script.module(Verb.class, "verb.js", "performer");
  private static final Script BY_ID = Script.module(Verb.class, "../internal/subject.js", "withId");

  private final String wording;
  private final boolean acting;

  private Verb(String wording, boolean acting) {
    this.wording = wording;
    this.acting = acting;
  }

  /** Makes a verb that waits until the control can be used. The format gets the control and the object. */
  public static <A> Verb<A> action(String format) {
    return new Verb<>(format, true);
  }

  /** Makes a verb that only looks. The format gets the control and the object. */
  public static <A> Verb<A> check(String format) {
    return new Verb<>(format, false);
  }

  /** Presses a control that was named by a kind. The kind tells how, which spares each press a look at the page. */
  public static void press(Control control, String kind) {
    Catalogue.entries().stream()
        .filter(entry -> entry.knows(PRESS) && entry.kinds().contains(kind))
        .reduce((earlier, later) -> later)
        .ifPresentOrElse(entry -> entry.perform(PRESS, control, ""), control::press);
  }

  /** Does it, as a verb without an object. */
  public void on(Control control) {
    perform(control, "", () -> refuse(control));
  }

  /** Does it with an object. */
  public void on(Control control, A object) {
    perform(control, object, () -> refuse(control));
  }

  /** Does it with an object, or does something else if no entry for the control's type knows it. */
  public void on(Control control, A object, Runnable otherwise) {
    perform(control, object, otherwise);
  }

  private void perform(Control control, Object object, Runnable otherwise) {
    Map<String, ControlType<?>> byType = new LinkedHashMap<>();
    able().forEach(entry -> entry.types().forEach(type -> byType.put(type, entry)));
    Script performer = PERFORMER.with(List.copyOf(byType.keySet()));
    control.opa().step(String.format(Locale.ROOT, wording, control, worded(object)), () -> {
      Value found = acting ? control.waitUntilUsable(performer) : control.read(performer);
      ControlType<?> entry = byType.get(found.get("type").asString());
      if (entry == null) {
        otherwise.run();
      } else {
        Value owner = found.get("owner");
        entry.perform(
            this,
            owner.isNull()
                ? control
                : control.opa().find(Selectors.located(control.toString(), BY_ID.with(owner))),
            object);
      }
    });
  }

  private static String worded(Object object) {
    if (object instanceof String[] texts) {
      return Words.literal(List.of(texts));
    }
    return Words.literal(object);
  }

  private Stream<ControlType<?>> able() {
    return Catalogue.entries().stream().filter(entry -> entry.knows(this));
  }

  private void refuse(Control control) {
    String kinds = able()
        .flatMap(entry -> entry.kinds().stream().limit(1))
        .distinct()
        .sorted()
        .collect(Collectors.joining(", "));
    throw control.opa().failure("that works only on a control of these kinds: " + kinds);
  }
}
