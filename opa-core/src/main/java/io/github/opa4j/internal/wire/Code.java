package io.github.opa4j.internal.wire;

import io.github.opa4j.support.script.JsModule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function in the page with its arguments, which is what a public {@code Script} holds. */
public record Code(
    Kind kind,
    String name,
    List<@Nullable Object> arguments,
    @Nullable JsModule module) {

  /** What its name is. */
  public enum Kind {
    /** The function's source. */
    SOURCE,
    /** An export of the module. */
    MODULE,
    /** A member of {@code call/scripts.js}. */
    BUILT_IN,
    /** A member of {@code find/matchers.js}. */
    BUILT_IN_MATCHER
  }

  public static Code builtIn(String name, @Nullable Object... arguments) {
    return new Code(Kind.BUILT_IN, name, List.of(), null).with(Arrays.asList(arguments));
  }

  public static Code exported(JsModule module, String name, @Nullable Object... arguments) {
    return new Code(Kind.MODULE, name, List.of(), module).with(Arrays.asList(arguments));
  }

  public Code with(List<? extends @Nullable Object> more) {
    List<@Nullable Object> all = new ArrayList<>(arguments);
    all.addAll(more);
    return new Code(kind, name, Collections.unmodifiableList(all), module);
  }
}
