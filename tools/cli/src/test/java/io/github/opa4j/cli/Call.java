package io.github.opa4j.cli;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;

/** One call of the command line, in this JVM. */
record Call(int exit, String out, String err) {
  static final String WALKTHROUGH = "../../examples/walkthrough";

  static Call opa(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit = Main.commandLine()
        .setOut(new PrintWriter(out))
        .setErr(new PrintWriter(err))
        .execute(Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    return new Call(exit, lines(out), lines(err));
  }

  /** Calls it with this text as its standard input. */
  static Call piping(String typed, Object... arguments) {
    InputStream before = System.in;
    System.setIn(new ByteArrayInputStream(typed.getBytes(StandardCharsets.UTF_8)));
    try {
      return opa(arguments);
    } finally {
      System.setIn(before);
    }
  }

  private static String lines(StringWriter text) {
    return text.toString().replace("\r\n", "\n");
  }
}
