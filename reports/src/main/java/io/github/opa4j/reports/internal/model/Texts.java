package io.github.opa4j.reports.internal.model;

import java.util.regex.Pattern;

/** Makes an app's or a test's text fit for where it goes. */
public final class Texts {
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n\\t]]");

  private Texts() {}

  /** Replaces the characters that would steer a terminal. */
  public static String forTerminal(String text) {
    return CONTROL.matcher(text.replace("\r\n", "\n")).replaceAll("?");
  }
}
