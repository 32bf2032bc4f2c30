package io.github.opa4j.controls;

import io.github.opa4j.Control;
import io.github.opa4j.Expectation;
import io.github.opa4j.Script;
import io.github.opa4j.Value;
import io.github.opa4j.support.text.Normaliser;
import io.github.opa4j.support.text.Words;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Assertions on a {@link MessagePopover}. */
public final class MessagePopoverAssert extends AbstractPopupAssert<MessagePopoverAssert> {
  private static final Script MESSAGES =
      Script.module(MessagePopoverAssert.class, "internal/popup/messages.js", "listedMessages");

  MessagePopoverAssert(Control control) {
    super(control);
  }

  /** It is open, and has exactly this many messages. */
  public MessagePopoverAssert hasMessageCount(int count) {
    return has(Words.count(count, "message"), messages -> messages.asList().size() == count);
  }

  /**
   * It is open, and has such a message among others.
   *
   * @param type {@code Error}, {@code Warning}, {@code Success}, {@code Information} or {@code None}
   */
  public MessagePopoverAssert containsMessage(String type, String title) {
    Map<String, String> expected = Map.of("type", type, "title", Normaliser.normalise(title));
    return has(
        "the message " + type + " " + Words.literal(title),
        messages -> messages.asList().stream().anyMatch(each -> each.is(expected)));
  }

  private MessagePopoverAssert has(String what, Predicate<Value> test) {
    return satisfies(
        Expectation.of("has " + what, MESSAGES, test).showing(MessagePopoverAssert::listed));
  }

  private static String listed(Value messages) {
    return Words.count(messages.asList().size(), "message")
        + messages.asList().stream()
            .map(each -> "\n" + each.get("type").asString() + " " + each.get("title"))
            .collect(Collectors.joining());
  }
}
