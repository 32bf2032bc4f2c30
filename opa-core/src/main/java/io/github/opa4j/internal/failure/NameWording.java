package io.github.opa4j.internal.failure;

import io.github.opa4j.Value;
import io.github.opa4j.spi.Problem;
import io.github.opa4j.spi.ProblemWording;
import io.github.opa4j.spi.Voice;
import io.github.opa4j.support.text.Words;
import java.util.List;
import java.util.Optional;

/** Words that the app has nothing by a name. */
public final class NameWording implements ProblemWording {

  @Override
  public Optional<String> word(Problem problem, Voice voice) {
    Value details = problem.details();
    Value name = details.get("name");
    return Optional.ofNullable(
        switch (problem.kind()) {
          case "unknownMember" ->
            details.get("type").asString() + " has no " + details.get("what").asString() + " "
                + name + nearest(details);
          case "unknownView" -> "the app has no view " + name + nearest(details);
          case "unknownType" -> "UI5 knows no type " + name + nearest(details);
          case "unknownKind" -> "there is no kind " + name + nearest(details);
          case "unknownRoute" -> "the router has no route " + name + nearest(details);
          case "unknownTerminology" -> "the app has no terminology " + name + nearest(details);
          case "unknownKey" -> "no resource bundle has the key " + name;
          case "unknownComponent" ->
            name.isNull()
                ? "the page has no component"
                : "there is no component " + name + nearest(details);
          case "ambiguousComponent" ->
            "several components match; name one by its ID: " + details.get("ids");
          case "noRouter" -> "the component has no router";
          case "badCss" -> name + " is not a valid CSS selector";
          default -> null;
        });
  }

  @Override
  public boolean standsAlone() {
    return true;
  }

  private static String nearest(Value details) {
    List<String> nearest =
        Words.nearest(details.get("name").asString(), details.get("known").asStrings(), 3);
    return nearest.isEmpty() ? "" : "; nearest: " + String.join(", ", nearest);
  }
}
