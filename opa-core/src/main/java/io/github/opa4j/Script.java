package io.github.opa4j;

import io.github.opa4j.internal.wire.Code;
import io.github.opa4j.support.script.JsModule;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A JavaScript function that runs in the page, with arguments that travel as data. It is how a
 * team adds a matcher ({@link Selectors#matching}), a way to locate parts ({@link
 * Selectors#located}), a reading ({@link Control#read}) or a condition ({@link Expectation}).
 *
 * <pre>{@code
 * Script atLeast = Script.of("(control, ui5, least) => control.getValue() >= least");
 * opa.find(type("my.Rating").and(matching("rated 4 or more", atLeast.with(4))));
 * }</pre>
 *
 * <p>The function gets its subject (a control, a DOM element, or {@code document}), a toolbox, and
 * then its arguments. It may run many times, so it must be safe to repeat. The toolbox has:
 *
 * <ul>
 *   <li>{@code is(control, type)}, {@code byId(id)}, {@code all()}, {@code components()}, {@code
 *       closest(element)}, {@code ancestors(control)}, {@code children(control, aggregation?)},
 *       {@code stableId(control)}, {@code viewName(control)};
 *   <li>{@code isVisible(subject)}, {@code isEnabled(subject)};
 *   <li>{@code text(subject)} for its main text, {@code texts(subject)} for each of its own, {@code
 *       shownText(subject)} for all that it and its children show, {@code labels(subject)}, {@code
 *       normalise(text)};
 *   <li>{@code property(subject, name)}, {@code modelValue(control, path)}, {@code
 *       i18nText(control, key, args?)}, and {@code module(name)} for a module the app has loaded;
 *   <li>{@code once(key, compute)}, which shares a result within one look at the page;
 *   <li>{@code throw ui5.notYet(reason)} to be tried again until the deadline, and {@code throw
 *       ui5.hopeless(reason)} to fail the step at once; {@code throw ui5.problem(kind, details,
 *       {hopeless})} does either with data in place of words;
 *   <li>{@code doubt(kind, details)}, which raises a {@linkplain Opa#doubt doubt} if this look's
 *       answer is the one that ends the wait;
 *   <li>{@code element(subject)} for its DOM, {@code suggest(control)} for the criteria of a selector
 *       that finds it, {@code matchedRoutes(router)} for all routes that it has matched;
 *   <li>{@code isType(subject, type)} as {@link Selectors#type} has it, {@code principal(subject)} for
 *       the element that bears its role, {@code nodesIn(element)} for its children as they are rendered,
 *       through shadow roots and slots;
 *   <li>{@code defineControl(traits)}, with which an {@link io.github.opa4j.spi.AgentModule} adds a
 *       type of control to the model of the screen.
 * </ul>
 */
public final class Script {
  private final Code code;

  private Script(Code code) {
    this.code = code;
  }

  private Script(Code.Kind kind, String name, @Nullable JsModule module) {
    this(new Code(kind, name, List.of(), module));
  }

  /** Takes the source of one function expression. Pass values through {@link #with}. */
  public static Script of(String function) {
    return new Script(Code.Kind.SOURCE, function.strip().replaceFirst(";$", ""), null);
  }

  /** Reads one function expression from a UTF-8 resource beside a class. */
  public static Script resource(Class<?> neighbour, String name) {
    return of(JsModule.source(neighbour, name));
  }

  /**
   * Takes the default export of an ES module, which is a UTF-8 resource beside a class. It can import
   * other modules by their paths, and the toolbox from {@code "opa4j"}. A page gets each module once.
   *
   * <p>Each {@code import} and {@code export} must start its line. A module can export functions,
   * classes and constants, and modules must not import each other in a circle.
   */
  public static Script module(Class<?> neighbour, String name) {
    return module(neighbour, name, "default");
  }

  /** Takes a named export of a {@linkplain #module(Class, String) module}. */
  public static Script module(Class<?> neighbour, String name, String export) {
    return new Script(Code.Kind.MODULE, export, JsModule.read(neighbour, name));
  }

  static Script builtIn(String name, @Nullable Object... arguments) {
    return new Script(Code.Kind.BUILT_IN, name, null).with(arguments);
  }

  static Script matcher(String name, @Nullable Object... arguments) {
    return new Script(Code.Kind.BUILT_IN_MATCHER, name, null).with(arguments);
  }

  /**
   * Returns a copy with these arguments added: null, text, numbers, flags, enums, {@link java.time.Instant}s,
   * {@link Value}s, and lists and maps of them. A {@link java.util.regex.Pattern} arrives as a {@code RegExp}.
   * Another script arrives as a function {@code (subject, ...moreArguments)}, so that scripts can
   * share code.
   */
  public Script with(@Nullable Object... more) {
    return new Script(code.with(Arrays.stream(more).map(Script::forWire).toList()));
  }

  private static @Nullable Object forWire(@Nullable Object argument) {
    if (argument instanceof Collection<?> items) {
      return items.stream().map(Script::forWire).toList();
    }
    if (argument instanceof Map<?, ?> map) {
      Map<Object, @Nullable Object> members = new LinkedHashMap<>();
      map.forEach((name, member) -> members.put(name, forWire(member)));
      return Collections.unmodifiableMap(members);
    }
    if (argument instanceof Selector selector) {
      return selector.query();
    }
    return argument instanceof Script script ? script.code : argument;
  }

  Code code() {
    return code;
  }
}
