package io.github.opa4j.controls.internal.popup;

import io.github.opa4j.Expectation;
import io.github.opa4j.Script;
import io.github.opa4j.support.text.Words;

/** Checks on a control whose script reads its {@code type} and {@code message}. */
public final class Messages {
  private Messages() {}

  public static Expectation having(Script reading, String member, String text) {
    return Expectation.of(
            "has the " + member + " " + Words.literal(text),
            reading,
            read -> read.get(member).is(text))
        .comparing(text, read -> read.get(member))
        .showing(read -> read.get("type").asString() + " " + read.get("message"));
  }
}
