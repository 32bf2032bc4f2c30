package io.github.opa4j.controls;

import io.github.opa4j.Control;
import io.github.opa4j.Expectation;
import io.github.opa4j.Script;
import io.github.opa4j.Value;
import io.github.opa4j.controls.internal.table.RowPairs;
import io.github.opa4j.support.text.Normaliser;
import io.github.opa4j.support.text.Words;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Assertions on a {@link MessagePopover}. */
public final class MessagePopoverAssert extends AbstractPopupAssert<MessagePopoverAssert> {
  private static final List<String> MEMBERS = List.of("Type", "Title", "Subtitle", "Description");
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
    return contains(
        "the message " + type + " " + Words.literal(title),
        List.of(Map.of("Type", type, "Title", title)));
  }

  /**
   * It is open, and has a message of its own for each of these, in any order and among others.
   *
   * @param messages each with any of {@code Type}, {@code Title}, {@code Subtitle} and {@code Description}
   */
  public MessagePopoverAssert containsMessages(List<Map<String, String>> messages) {
    if (messages.isEmpty()
        || messages.stream()
            .anyMatch(each -> each.isEmpty() || !MEMBERS.containsAll(each.keySet()))) {
      throw new IllegalArgumentException(
          "Name at least one message, by any of " + String.join(", ", MEMBERS));
    }
    return contains(
        "the messages " + Words.literal(messages.stream().map(TreeMap::new).toList()), messages);
  }

  private MessagePopoverAssert contains(String what, List<Map<String, String>> expected) {
    return has(what, messages -> {
      List<Value> shown = messages.asList();
      RowPairs pairs = new RowPairs(
          expected.size(),
          shown.size(),
          (wanted, found) -> fits(expected.get(wanted), shown.get(found)));
      return pairs.inAnyOrder().size() == expected.size();
    });
  }

  private static boolean fits(Map<String, String> expected, Value message) {
    return expected.entrySet().stream()
        .allMatch(member -> Normaliser.same(
            message.get(member.getKey().toLowerCase(Locale.ROOT)).asString(), member.getValue()));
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
