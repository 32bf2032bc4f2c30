package io.github.opa4j.support.process;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The operating system. The launcher compiles this class, so it uses the JDK alone. */
public final class Os {
  private Os() {}

  public static boolean isWindows() {
    return System.getProperty("os.name").startsWith("Windows");
  }

  public static boolean isMac() {
    return System.getProperty("os.name").startsWith("Mac");
  }

  /** Returns the environment. On Windows its names are in upper case, and are found in any case. */
  public static Map<String, String> environment() {
    return isWindows() ? inAnyCase(System.getenv()) : System.getenv();
  }

  /** Windows ignores the case of a name, so Maven and Git Bash feel free to change it. */
  public static Map<String, String> inAnyCase(Map<String, String> variables) {
    Map<String, String> found = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Map.Entry<String, String> variable : variables.entrySet()) {
      found.put(variable.getKey().toUpperCase(Locale.ROOT), variable.getValue());
    }
    return found;
  }

  /** Sets a child's variable. On Windows it replaces one whose name differs only in case. */
  public static void setVariable(ProcessBuilder child, String name, String value) {
    if (isWindows()) {
      child.environment().keySet().removeIf(name::equalsIgnoreCase);
    }
    child.environment().put(name, value);
  }
}
