package io.github.opa4j.controls;

import io.github.opa4j.Expectation;
import io.github.opa4j.Script;
import io.github.opa4j.support.text.Words;

/** Checks on a control whose script reads its {@code type} and {@code message}. */
final class Messages {
  private Messages() {}

  static Expectation having(Script reading, String member, String text) {
    return Expectation.of(
            "has the " + member + " " + Words.literal(text),
            reading,
            read -> read.get(member).is(text))
        .showing(read -> read.get("type").asString() + " " + read.get("message"));
  }
}
