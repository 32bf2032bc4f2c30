package io.github.opa4j.internal.session;

import io.github.opa4j.Value;
import io.github.opa4j.internal.wait.Condition;
import io.github.opa4j.internal.wait.Waiter;
import io.github.opa4j.internal.wire.Reply;
import io.github.opa4j.spi.Problem;
import io.github.opa4j.spi.Voice;
import io.github.opa4j.support.mask.Secrets;
import io.github.opa4j.support.text.TextTrees;
import io.github.opa4j.support.text.Words;
import java.util.regex.Pattern;

/** Draws the conclusions from what a wait has read: secrets to hide, and doubts to raise. */
record Readings(Secrets secrets, Doubts doubts) implements Waiter.Observer {
  /** A check of its label or its error has nothing to hide. */
  private static final Pattern ABOUT_THE_VALUE =
      Pattern.compile("[^\"]*\\b(value|text)\\b(?! state| of)");

  /** What a password field holds is a secret, and so is whatever a check compares that with. */
  @Override
  public void read(Reply reply, Condition condition) {
    Value password = reply.data().get("password");
    if (password.isNull()) {
      return;
    }
    if (TextTrees.texts(reply.value().orElseThrow().asObject()).contains(password.asString())) {
      secrets.add(password.asString());
    }
    if (ABOUT_THE_VALUE.matcher(condition.description()).lookingAt()) {
      Words.literalsIn(condition.description()).forEach(secrets::add);
    }
  }

  @Override
  public void doubt(Problem problem) {
    doubts.raise(problem, Voice.JAVA);
  }
}
