package io.github.opa4j.controls.internal;

import static io.github.opa4j.controls.internal.Scripts.script;
import static io.github.opa4j.support.text.Words.literal;

import io.github.opa4j.Control;
import io.github.opa4j.Expectation;
import io.github.opa4j.Opa;
import io.github.opa4j.Script;
import io.github.opa4j.Selector;
import io.github.opa4j.Selectors;
import java.util.List;
import org.openqa.selenium.Keys;

/** Works menus by what they show, since their controls differ between versions and devices. */
public final class Menus {
  private static final Script ITEMS = script("menu-items");
  private static final Script ITEM = script("menu-item").with(ITEMS);
  private static final Script OPENER = script("menu-opener");
  private static final Script INNERMOST = script("menu-shown").with(ITEMS);
  private static final Script ANY_SHOWN =
      Script.of("(page, _, items) => items(page).length > 0").with(ITEMS);
  private static final Script IS_INNERMOST = Script.of(
          "(item, _, items) => items(item).some(each => each.item === item)")
      .with(ITEMS);
  private static final Selector CANCEL = Selectors.located(
      "the menu's close button", Script.of("(menu, ui5) => ui5.closest(menu)?.getEndButton?.()"));
  private static final int DEEPEST = 10;

  /** The menu or submenu that was opened last. */
  public static final Selector SHOWN = Selectors.located("the open menu", INNERMOST);

  /** Gives the texts of the items in {@link #SHOWN}. */
  public static final Script TEXTS =
      Script.of("(menu, _, items) => items(menu).map(each => each.text)").with(ITEMS);

  private Menus() {}

  /** Opens a menu and presses the items on a path. */
  public static void choose(Control control, List<String> path) {
    open(control, path.subList(0, path.size() - 1));
    String id = press(control.opa(), path.get(path.size() - 1), false);
    Script isShown =
        Script.of("(_, ui5, id) => Boolean(ui5.byId(id)) && ui5.isVisible(ui5.byId(id))");
    control
        .opa()
        .withoutIdleWait()
        .waitUntil(Expectation.of("closes the menu", isShown.with(id), shown -> !shown.asBoolean())
            .showing(shown -> "it stays open"));
  }

  /** Opens a menu, unless the control is the menu itself, and the submenus on a path. */
  public static void open(Control control, List<String> submenus) {
    if (control
        .read(Script.of("(control, _, opener) => Boolean(opener(control))").with(OPENER))
        .asBoolean()) {
      // Another row's menu may have the same items.
      close(control.opa());
      Control arrow = Scripts.part(control, "the button", OPENER);
      if (!control.isVisible()) {
        control.hover();
      }
      arrow.press();
    }
    submenus.forEach(submenu -> press(control.opa(), submenu, true));
  }

  /** Closes every open menu. */
  public static void close(Opa opa) {
    for (int level = 0; opa.read(ANY_SHOWN).asBoolean(); level++) {
      if (level == DEEPEST) {
        throw opa.failure("the open menu does not close");
      }
      // On a phone, newer versions ignore Escape in a submenu.
      Control cancel = opa.find(SHOWN).find(CANCEL);
      if (cancel.isVisible()) {
        cancel.press();
      } else {
        opa.find(SHOWN).pressKeys(Keys.ESCAPE);
      }
    }
  }

  private static String press(Opa opa, String text, boolean submenu) {
    Script item = ITEM.with(text, submenu);
    Control target = opa.find(Selectors.located("the menu item " + literal(text), item));
    String id = target.read(Script.of("item => item.getId()")).asString();
    Script byId = Script.of("(_, ui5, id) => ui5.byId(id)").with(id);
    Control pinned = opa.find(Selectors.located(target.toString(), byId));
    // The pointer's arrival may be enough to open a submenu.
    if (!submenu || pinned.hover().read(IS_INNERMOST).asBoolean()) {
      pinned.press();
    }
    return id;
  }
}
