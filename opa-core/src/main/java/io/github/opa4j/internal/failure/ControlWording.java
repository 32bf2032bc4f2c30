package io.github.opa4j.internal.failure;

import io.github.opa4j.Value;
import io.github.opa4j.spi.Problem;
import io.github.opa4j.spi.ProblemWording;
import io.github.opa4j.spi.Voice;
import java.util.Optional;

/** Words why the step's control was not found, could not be used, or was not as expected. */
public final class ControlWording implements ProblemWording {

  @Override
  public Optional<String> word(Problem problem, Voice voice) {
    Value details = problem.details();
    return Optional.ofNullable(
        switch (problem.kind()) {
          case "said" -> details.get("text").asString();
          case "mismatch" ->
            problem.evidence().get("busyWith").asList().isEmpty()
                ? "it is not as expected"
                : "the page is busy, and was not as expected when it was last idle";
          case "missing" -> "nothing matches";
          case "noScope" ->
            ("nothing matches the scope " + details.get("scope").asString()).strip();
          case "noFrame" -> "nothing matches the frame " + details.get("frame").asString();
          case "noPosition" ->
            "there is no match at position " + details.get("index") + " among the "
                + details.get("count");
          case "hidden" -> "it exists, but is not visible";
          case "ambiguous" ->
            details.get("count").asInt() + " controls match, and the step needs one";
          case "disabled" -> inState("disabled", details, voice);
          case "busyControl" -> inState("busy", details, voice);
          case "readOnly" -> it(details, voice) + " is read-only";
          case "inactive" -> "it is inactive, so a press does nothing";
          case "noSuchState" ->
            voice.describe(details.get("subject")) + " is nothing that can be "
                + details.get("name").asString();
          case "busyPlace" ->
            voice.name(details.get("cause")) + " is busy, so what it lacks may still come";
          case "unscrolled" ->
            voice.name(details.get("cause"))
                + " loads only when it is scrolled to, so it was not searched";
          case "tuckedAway" -> "it is out of sight only for lack of room, and a person can open it";
          case "lookalike" ->
            "nothing has that name, but " + voice.name(details.get("cause")) + " looks like it";
          case "wrongKind" ->
            "what is called " + details.get("name") + " is "
                + aKind(details.get("subject").get("kind")) + ", not "
                + aKind(details.get("wanted"));
          case "neverHad" ->
            details.get("name") + " was denied, but nothing in the app has ever had it"
                + (details.get("nearest").isNull() ? "" : "; nearest: " + details.get("nearest"));
          case "deniedOtherKind" ->
            details.get("name") + " was denied as " + aKind(details.get("kind"))
                + ", but it is on the screen as " + aKind(details.get("otherKind"));
          case "inFrame" -> "a frame shows it";
          case "behindModal" -> "it is behind the modal " + voice.describe(details.get("cause"));
          case "covered" -> "it is covered by " + voice.describe(details.get("cause"));
          case "offScreen" -> "it has no area on the screen, even after scrolling";
          case "notAField" ->
            voice.describe(details.get("subject")) + " has no single field to type into";
          case "noFocus" ->
            "it did not take the focus, which is on " + voice.name(details.get("cause"));
          case "noFileInput" -> voice.describe(details.get("subject")) + " has no file input";
          case "notAFrame" -> voice.describe(details.get("subject")) + " is not a frame";
          case "noModel" -> "it has no " + model(details);
          case "noContext" -> "it has no binding context in the " + model(details);
          default -> null;
        });
  }

  private static String aKind(Value kind) {
    return (kind.asString().matches("[aeiou].*") ? "an " : "a ") + kind.asString();
  }

  private static String inState(String state, Value details, Voice voice) {
    Value cause = details.get("cause");
    return it(details, voice)
        + (cause.isNull() ? " is " + state : " is inside the " + state + " " + voice.name(cause));
  }

  private static String it(Value details, Voice voice) {
    return details.get("isPart").asBoolean()
        ? "its part " + voice.name(details.get("subject"))
        : "it";
  }

  private static String model(Value details) {
    return details.get("name").is("") ? "default model" : "model " + details.get("name");
  }
}
