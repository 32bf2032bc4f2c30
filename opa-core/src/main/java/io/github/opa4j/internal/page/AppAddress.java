package io.github.opa4j.internal.page;

import io.github.opa4j.Settings;
import io.github.opa4j.support.settings.Keys;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;

/** The address at which an app starts. */
public final class AppAddress {
  private AppAddress() {}

  /** Adds a launch's parameters, and those for UI5 that the address does not have already. */
  public static String of(String url, Settings settings, Map<String, String> parameters) {
    Map<String, String> all = new LinkedHashMap<>();
    Keys.LANGUAGE
        .givenIn(settings::get)
        .ifPresent(language -> all.put("sap-ui-language", language));
    Keys.THEME.givenIn(settings::get).ifPresent(theme -> all.put("sap-ui-theme", theme));
    if (!Keys.ANIMATIONS.in(settings::get)) {
      // The one spelling that all versions read.
      all.put("sap-ui-animationMode", "none");
    }
    String[] parts = url.split("#", 2);
    all.keySet()
        .removeIf(
            name -> parts[0].contains("?" + name + "=") || parts[0].contains("&" + name + "="));
    all.putAll(parameters);
    StringBuilder address = new StringBuilder(parts[0]);
    all.forEach((name, value) -> address
        .append(address.indexOf("?") < 0 ? '?' : '&')
        .append(encoded(name))
        .append('=')
        .append(encoded(value)));
    return parts.length > 1 ? address + "#" + parts[1] : address.toString();
  }

  /** Returns it without the parameter that every launch has. */
  public static String shown(String url) {
    return url.replaceFirst("\\?sap-ui-animationMode=none(?=#|$)", "");
  }

  public static String encoded(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
  }
}
