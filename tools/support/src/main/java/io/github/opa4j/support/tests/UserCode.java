package io.github.opa4j.support.tests;

import java.lang.StackWalker.StackFrame;
import java.security.CodeSource;
import org.jspecify.annotations.Nullable;

/** Tells a user's stack frames from opa4j's. */
public final class UserCode {
  private static final StackWalker WALKER =
      StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

  private UserCode() {}

  /** Returns the line from which opa4j was called. */
  public static @Nullable StackTraceElement line() {
    return WALKER
        .walk(frames -> frames.dropWhile(UserCode::isLibrary).findFirst())
        .map(StackFrame::toStackTraceElement)
        .orElse(null);
  }

  /** Returns the current stack, with that line on top. */
  public static StackTraceElement[] stack() {
    return WALKER.walk(frames -> frames
        .dropWhile(UserCode::isLibrary)
        .map(StackFrame::toStackTraceElement)
        .toArray(StackTraceElement[]::new));
  }

  /** Gives an error that stack. */
  public static <T extends Throwable> T startingThere(T error) {
    error.setStackTrace(stack());
    return error;
  }

  private static boolean isLibrary(StackFrame frame) {
    String name = frame.getClassName();
    if (name.startsWith("java.")) {
      return true;
    }
    // opa4j's own tests and examples share its packages.
    CodeSource source = frame.getDeclaringClass().getProtectionDomain().getCodeSource();
    return name.startsWith("io.github.opa4j.")
        && !(source != null && String.valueOf(source.getLocation()).contains("/test-classes"));
  }
}
