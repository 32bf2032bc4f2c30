package io.github.opa4j.cli;

import io.github.opa4j.spi.Terminal;
import io.github.opa4j.support.process.Os;
import io.github.opa4j.support.settings.Keys;
import io.github.opa4j.support.terminal.Surroundings;
import java.io.Console;
import java.io.PrintWriter;
import java.util.Map;

/** Finds out who is at the standard streams. */
final class Terminals {
  private Terminals() {}

  static Terminal open(PrintWriter out) {
    return hasPerson() ? new LineEditor() : new Pipe(System.in, out);
  }

  /** Shows the browser if somebody could see it, unless the call or the environment has chosen. */
  static void showWindowToAPerson(SettingOptions settings) {
    Map<String, String> environment = Os.environment();
    if (hasPerson()
        && Surroundings.hasDisplay(environment)
        && Surroundings.signOfCi(environment).isEmpty()
        && !environment.containsKey(Keys.HEADLESS.variable())) {
      settings.given.putIfAbsent(Keys.HEADLESS.name(), "false");
    }
  }

  @SuppressWarnings("SystemConsoleNull") // It is null before Java 22, and again from 25.
  private static boolean hasPerson() {
    Console console = System.console();
    try {
      // Java 22 to 24 have a console for pipes too, and a method to tell.
      return console != null && (boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException older) {
      return true;
    }
  }
}
