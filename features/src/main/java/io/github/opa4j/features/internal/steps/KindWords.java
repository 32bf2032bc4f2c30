package io.github.opa4j.features.internal.steps;

import io.github.opa4j.controls.spi.Catalogue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The catalogue's kinds, and the other words that people have for them. */
public final class KindWords {
  /** These mean all of their kind, so they are clear without a name. */
  private static final Map<String, String> SAME = Map.of(
      "check box",
      "checkbox",
      "popup",
      "dialog",
      "message box",
      "dialog",
      "grid",
      "table",
      "card",
      "tile",
      "hyperlink",
      "link");

  /** These mean a part of their kind. It takes a name to tell which. */
  private static final Map<String, List<String>> NARROWER = Map.of(
      "field",
          List.of(
              "input",
              "input field",
              "text field",
              "text box",
              "textbox",
              "text area",
              "textarea",
              "dropdown",
              "drop-down",
              "select",
              "combo box",
              "combobox",
              "date picker",
              "date field",
              "search field",
              "slider"),
      "checkbox", List.of("switch", "toggle", "radio button"),
      "button", List.of("toggle button", "menu button"),
      "text", List.of("title", "heading", "header", "label", "status", "message"),
      "control",
          List.of(
              "icon",
              "image",
              "avatar",
              "item",
              "list item",
              "menu item",
              "entry",
              "option",
              "segment",
              "token",
              "form",
              "toolbar",
              "element"));

  /** The types tell which, for those of the narrower words that need no name. */
  private static final Map<String, String> TYPES = Map.of(
      "date picker|date field", "sap.m.DatePicker ui5-date-picker ui5-daterange-picker",
      "search field", "sap.m.SearchField role:searchbox",
      "dropdown|drop-down|combo box|combobox",
          "sap.m.Select sap.m.ComboBoxBase ui5-select role:combobox",
      "text area|textarea", "sap.m.TextArea ui5-textarea html:textarea",
      "input|input field|text field|text box|textbox", "sap.m.Input role:textbox",
      "slider", "sap.m.Slider role:slider",
      "switch", "sap.m.Switch role:switch",
      "radio button", "sap.m.RadioButton role:radio",
      "icon", "sap.ui.core.Icon ui5-icon",
      "toolbar", "sap.m.Toolbar role:toolbar");

  private static final Map<String, String> KINDS = kindsByWord();

  private KindWords() {}

  private static Map<String, String> kindsByWord() {
    Map<String, String> kinds = new HashMap<>(SAME);
    NARROWER.forEach((kind, words) -> words.forEach(word -> kinds.put(word, kind)));
    Catalogue.kinds().forEach(kind -> kinds.put(kind, kind));
    return Map.copyOf(kinds);
  }

  /** Returns all that may follow a name. */
  public static Set<String> all() {
    return KINDS.keySet();
  }

  /** Returns those that need no name. "The page" is all of it, and no control. */
  static List<String> unnamed() {
    return Stream.of(
            Catalogue.kinds().stream(),
            SAME.keySet().stream(),
            KINDS.keySet().stream().filter(word -> !typesOf(word).isEmpty()))
        .flatMap(words -> words)
        .filter(word -> !word.equals("page"))
        .distinct()
        .toList();
  }

  /** Returns the types that a word means when it has no name, or none if it means all of its kind. */
  static List<String> typesOf(String word) {
    return TYPES.entrySet().stream()
        .filter(entry -> word.matches(entry.getKey()))
        .flatMap(entry -> Stream.of(entry.getValue().split(" ")))
        .toList();
  }

  /** Returns the catalogue's word. */
  public static String kindOf(String word) {
    return KINDS.getOrDefault(word, word);
  }

  /** Says whether a thing of this kind may have rows of its own. */
  static boolean mayBeTable(String word) {
    String kind = kindOf(word);
    return kind.equals("control")
        || Catalogue.entries().stream()
            .anyMatch(entry -> entry.kinds().contains(kind) && entry.kinds().contains("list"));
  }
}
