package io.github.opa4j.controls;

import io.github.opa4j.Control;
import io.github.opa4j.Opa;
import io.github.opa4j.Selectors;
import io.github.opa4j.controls.internal.menu.Menus;
import io.github.opa4j.support.text.Words;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.AssertProvider;

/**
 * A menu or action sheet, and the button that opens it.
 *
 * <pre>{@code
 * opa.find(id("fileButton")).asType(Menu::new).choose("Export", "PDF");
 * }</pre>
 */
public final class Menu extends TypedControl implements AssertProvider<MenuAssert> {
  /**
   * Takes a MenuButton or any other control whose press opens a menu. It also takes a Menu or
   * ActionSheet itself, which the test then has to open.
   */
  public Menu(Control control) {
    // A sap.m.Menu renders nothing itself.
    super(control
        .opa()
        .find(Selectors.any()
            .and(control.selector())
            .includingHidden()
            .describedAs(control.toString())));
  }

  /** Returns a handle for whichever menu is open, such as the one after {@link Control#rightPress}. */
  public static Menu shown(Opa opa) {
    return new Menu(opa.find(Menus.SHOWN));
  }

  /** Opens it and presses an item, after those of the submenus that lead to it. */
  public void choose(String item, String... subitems) {
    List<String> path = Stream.concat(Stream.of(item), Stream.of(subitems)).toList();
    String words = path.stream().map(Words::literal).collect(Collectors.joining(" > "));
    opa().step("choose " + words + " in " + this, () -> Menus.choose(control(), path));
  }

  /** Opens it and any submenus on a path, and leaves them open. */
  public void open(String... submenus) {
    opa().step("open the menu " + this, () -> Menus.open(control(), List.of(submenus)));
  }

  /** Closes it, choosing nothing. */
  public void close() {
    opa().step("close the menu " + this, () -> Menus.close(opa()));
  }

  /** Returns the texts of the items in the menu or submenu that was opened last. */
  public List<String> items() {
    return opa().find(Menus.SHOWN).read(Menus.TEXTS).asStrings();
  }

  @Override
  public MenuAssert assertThat() {
    return new MenuAssert(control());
  }
}
