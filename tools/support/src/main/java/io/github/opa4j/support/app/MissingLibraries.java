package io.github.opa4j.support.app;

import io.github.opa4j.support.script.JsModule;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * What a page has asked its UI5 for in vain, and the words for that.
 *
 * @param excuse why the backend could not get a file from UI5's address, or ""
 */
public record MissingLibraries(List<String> libraries, String excuse) {
  public static final MissingLibraries NONE = new MissingLibraries(List.of(), "");

  private static final Pattern SIGN =
      Pattern.compile("failed to load |resources/|'Container'|sap\\.ushell");
  private static final Pattern OF_OPENUI5 = Pattern.compile(
      "sap\\.(m|f|tnt|uxap|ui\\.(codeeditor|commons|dt|fl|integration|layout|mdc|rta|suite|support|table|unified|ux3|webc\\.\\w+))");
  private static final Pattern OF_SAPUI5 = Pattern.compile(
      "sap\\.(apf|ca|chart|collaboration|cux|esh|fe|feedback|fiori|gantt|insights|makit|me|ndc|ovp|rules|sac|suite|ushell\\w*|viz|zen"
          + "|ui\\.(comp|export|generic|richtexteditor|vbm|vk|vtm))(\\..*)?");

  /** Says whether a page's errors give any reason to run the script. */
  public static boolean mayShowIn(String errors) {
    return SIGN.matcher(errors).find();
  }

  /** Returns the body of a function that takes those errors, and promises this record as JSON. */
  public static String script() {
    return "return " + JsModule.function(MissingLibraries.class, "missing-libraries.js")
        + "(...arguments);";
  }

  /** Returns "" if nothing is missing. */
  public String what() {
    if (libraries.isEmpty()) {
      return excuse.split("(?<=\\.) (?=[A-Z])", 2)[0];
    }
    return "the app needs the " + (libraries.size() == 1 ? "library " : "libraries ")
        + String.join(", ", libraries) + ", which its UI5 does not have";
  }

  /** Returns a line for each kind of library. */
  public String cure() {
    if (libraries.isEmpty()) {
      return excuse.substring(what().length()).strip().replaceAll("(?<=\\.) (?=[A-Z])", "\n");
    }
    List<String> lines = new ArrayList<>();
    if (libraries.stream().anyMatch(OF_SAPUI5.asMatchPredicate())) {
      lines.add("OpenUI5 lacks SAPUI5's own libraries. Set opa.ui5 to your SAPUI5: a folder, or an"
          + " address such as https://ui5.sap.com/VERSION or your company's server.");
    } else if (libraries.stream().anyMatch(OF_OPENUI5.asMatchPredicate())) {
      lines.add("Set opa.ui5 to a newer or more complete UI5: a folder, or an address such as"
          + " https://sdk.openui5.org/VERSION.");
    }
    libraries.stream()
        .filter(OF_SAPUI5.asMatchPredicate().or(OF_OPENUI5.asMatchPredicate()).negate())
        .findFirst()
        .ifPresent(own ->
            lines.add("Unless " + own + " is misspelt, put it into the app's folder as resources/"
                + own.replace('.', '/') + "/, or set opa.ui5 to a server that has it."));
    lines.add(
        "If a server of your own gives the app its UI5, add what is missing there, as in ui5.yaml.");
    return String.join("\n", lines);
  }
}
