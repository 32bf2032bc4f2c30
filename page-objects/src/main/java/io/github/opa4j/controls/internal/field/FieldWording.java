package io.github.opa4j.controls.internal.field;

import io.github.opa4j.Value;
import io.github.opa4j.spi.Problem;
import io.github.opa4j.spi.ProblemWording;
import io.github.opa4j.spi.Voice;
import io.github.opa4j.support.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Words why a field does not take a value. */
public final class FieldWording implements ProblemWording {
  @Override
  public Optional<String> word(Problem problem, Voice voice) {
    Value details = problem.details();
    Value name = details.get("name");
    return Optional.ofNullable(
        switch (problem.kind()) {
          case "fieldDisabled" -> "it is disabled";
          case "fieldReadOnly" -> "it is read-only";
          case "severalFields" ->
            "it is a " + details.get("type").asString() + " that holds " + details.get("count")
                + " fields, and the step needs one";
          case "noToken" -> "it has no token " + name + ", " + only(details, items(details));
          case "tokenReadOnly" -> "the token " + name + " is read-only";
          case "noSuggestion" ->
            details.get("items").asList().isEmpty()
                ? "it shows no suggestions"
                : "it does not suggest " + name + ", but " + items(details);
          case "severalSuggestions" ->
            details.get("count") + " suggestions have the text " + name + ": " + items(details);
          case "noValueHelp" -> "it shows no value help icon";
          case "keypadNeedsTime" ->
            "on a touch screen it has a keypad, which takes nothing but a valid time";
          case "otherMoment" ->
            "it is a " + details.get("type").asString() + ", which takes " + moment(details);
          case "radioStaysOn" -> "a radio button is turned off only by selecting another";
          case "noOptions" ->
            "it is a " + details.get("type").asString() + ", which has no list of options";
          case "noOption" -> noOption(details);
          case "severalOptions" ->
            details.get("count") + " options match; select one by key: " + keyed(details)
                + rest(details);
          case "optionDisabled" -> "the option " + name + " is disabled";
          default -> null;
        });
  }

  private static String items(Value details) {
    return Words.listed(details.get("items").asStrings());
  }

  private static String noOption(Value details) {
    boolean byKey = details.get("byKey").asBoolean();
    return "it has no " + (byKey ? "key " : "option ") + details.get("name") + ", "
        + only(details, (byKey ? keyed(details) : items(details)) + rest(details))
        + (details.get("cutShort").asBoolean()
            ? "; the model's size limit cuts the list short"
            : "");
  }

  private static String moment(Value details) {
    if (details.get("isTime").asBoolean()) {
      return "a time";
    }
    return details.get("isRange").asBoolean() ? "a range of dates" : "one date";
  }

  private static String only(Value details, String listed) {
    return details.get("items").asList().isEmpty() ? "nor any other" : "only " + listed;
  }

  private static String keyed(Value details) {
    List<String> texts = details.get("items").asStrings();
    List<Value> keys = details.get("keys").asList();
    return IntStream.range(0, keys.size())
        .mapToObj(i -> keys.get(i) + " (" + texts.get(i) + ")")
        .collect(Collectors.joining(", "));
  }

  private static String rest(Value details) {
    int more = details.get("count").asInt() - details.get("items").asList().size();
    return more > 0 ? " and " + more + " more" : "";
  }
}
