package io.github.opa4j.controls.internal.menu;

import static io.github.opa4j.support.text.Words.literal;

import io.github.opa4j.Control;
import io.github.opa4j.Expectation;
import io.github.opa4j.Opa;
import io.github.opa4j.Script;
import io.github.opa4j.Selector;
import io.github.opa4j.Selectors;
import io.github.opa4j.controls.spi.Parts;
import java.util.List;
import org.openqa.selenium.Keys;

/** Works menus by what they show, since their controls differ between versions and devices. */
public final class Menus {
  private static final Script ITEM = Script.module(Menus.class, "items.js", "menuItem");
  private static final Script OPENER = Script.module(Menus.class, "menu.js", "opener");
  private static final Script HAS_OPENER = Script.module(Menus.class, "menu.js", "hasOpener");
  private static final Script ID = Script.module(Menus.class, "../subject.js", "idOf");
  private static final Script BY_ID = Script.module(Menus.class, "../subject.js", "withId");
  private static final Script WHEREABOUTS =
      Script.module(Menus.class, "../subject.js", "whereabouts");
  private static final Script INNERMOST = Script.module(Menus.class, "menu.js", "lastMenu");
  private static final Script IS_INNERMOST = Script.module(Menus.class, "items.js", "isInLastMenu");
  private static final Selector CANCEL = Selectors.located(
      "the menu's close button", Script.module(Menus.class, "menu.js", "closeButton"));
  private static final int DEEPEST = 10;

  /** The menu or submenu that was opened last. */
  public static final Selector SHOWN = Selectors.located("the open menu", INNERMOST);

  /** Gives the texts of the items in {@link #SHOWN}. */
  public static final Script TEXTS = Script.module(Menus.class, "items.js", "itemTexts");

  private Menus() {}

  /** Opens a menu and presses the items on a path. */
  public static void choose(Control control, List<String> path) {
    open(control, path.subList(0, path.size() - 1));
    String id = press(control.opa(), path.get(path.size() - 1), false);
    control
        .opa()
        .withoutIdleWait()
        .waitUntil(Expectation.of(
                "closes the menu",
                WHEREABOUTS.with(id),
                now -> !now.get("shown").asBoolean())
            .showing(shown -> "it stays open"));
  }

  /** Opens a menu, unless the control is the menu itself, and the submenus on a path. */
  public static void open(Control control, List<String> submenus) {
    if (control.read(HAS_OPENER).asBoolean()) {
      // Another row's menu may have the same items.
      close(control.opa());
      Control arrow = Parts.of(control, "the button", OPENER);
      if (!control.isVisible()) {
        control.hover();
      }
      arrow.press();
    }
    submenus.forEach(submenu -> press(control.opa(), submenu, true));
  }

  /** Closes every open menu. */
  public static void close(Opa opa) {
    for (int level = 0; !opa.read(TEXTS).asList().isEmpty(); level++) {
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
    String id = target.read(ID).asString();
    Script byId = BY_ID.with(id);
    Control pinned = opa.find(Selectors.located(target.toString(), byId));
    // The pointer's arrival may be enough to open a submenu.
    if (!submenu || pinned.hover().read(IS_INNERMOST).asBoolean()) {
      pinned.press();
    }
    return id;
  }
}
