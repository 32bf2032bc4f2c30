package io.github.opa4j.controls.internal.menu;

import io.github.opa4j.Value;
import io.github.opa4j.spi.Problem;
import io.github.opa4j.spi.ProblemWording;
import io.github.opa4j.spi.Voice;
import io.github.opa4j.support.text.Words;
import java.util.Optional;

/** Words why an item of a menu cannot be chosen. */
public final class MenuWording implements ProblemWording {
  @Override
  public Optional<String> word(Problem problem, Voice voice) {
    Value details = problem.details();
    Value name = details.get("name");
    return Optional.ofNullable(
        switch (problem.kind()) {
          case "noOpenMenu" -> "no menu is open";
          case "menuClosed" -> "it is not open";
          case "noMenuItem" ->
            "the menu has no item " + name + ", only "
                + Words.listed(details.get("items").asStrings());
          case "menuItemDisabled" -> "the item " + name + " is disabled";
          case "noSubmenu" -> name + " has no submenu";
          case "opensSubmenu" -> name + " opens a submenu; name one of its items too";
          default -> null;
        });
  }
}
