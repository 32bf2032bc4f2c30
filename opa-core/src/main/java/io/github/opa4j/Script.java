package io.github.opa4j;

import io.github.opa4j.internal.script.JsModule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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
 *   <li>{@code element(subject)} for its DOM, {@code suggest(control)} for the criteria of a selector
 *       that finds it, {@code matchedRoutes(router)} for all routes that it has matched;
 *   <li>{@code defineControl(traits)}, with which an {@link io.github.opa4j.spi.AgentModule} adds a
 *       type of control to the model of the screen.
 * </ul>
 */
public final class Script {
  enum Kind {
    SOURCE,
    MODULE,
    BUILT_IN,
    BUILT_IN_MATCHER
  }

  final Kind kind;
  final String code;
  final List<@Nullable Object> arguments;

  final @Nullable JsModule module;

  private Script(Kind kind, String code, List<@Nullable Object> arguments) {
    this(kind, code, arguments, null);
  }

  private Script(
      Kind kind, String code, List<@Nullable Object> arguments, @Nullable JsModule module) {
    this.module = module;
    this.kind = kind;
    this.code = code;
    this.arguments = arguments;
  }

  /** Takes the source of one function expression. Pass values through {@link #with}. */
  public static Script of(String function) {
    return new Script(Kind.SOURCE, function.strip().replaceFirst(";$", ""), List.of());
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
    return new Script(Kind.MODULE, export, List.of(), JsModule.read(neighbour, name));
  }

  static Script builtIn(String name, @Nullable Object... arguments) {
    return new Script(Kind.BUILT_IN, name, List.of()).with(arguments);
  }

  static Script matcher(String name, @Nullable Object... arguments) {
    return new Script(Kind.BUILT_IN_MATCHER, name, List.of()).with(arguments);
  }

  /**
   * Returns a copy with these arguments added: null, text, numbers, flags, enums, {@link java.time.Instant}s,
   * {@link Value}s, and lists and maps of them. A {@link java.util.regex.Pattern} arrives as a {@code RegExp}.
   * Another script arrives as a function {@code (subject, ...moreArguments)}, so that scripts can
   * share code.
   */
  public Script with(@Nullable Object... more) {
    List<@Nullable Object> all = new ArrayList<>(arguments);
    Collections.addAll(all, more);
    return new Script(kind, code, Collections.unmodifiableList(all), module);
  }
}
