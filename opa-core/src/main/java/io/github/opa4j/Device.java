package io.github.opa4j;

import io.github.opa4j.internal.browser.Emulation;

/** The kind of device that the app believes it runs on, as {@code sap.ui.Device.system} reports. */
public enum Device {
  /** A window of the size in {@code opa.windowSize}. */
  DESKTOP,
  /** A touch screen of 1024 by 768. */
  TABLET,
  /** A touch screen of 390 by 844. */
  PHONE;

  Emulation emulation(String windowSize, String language, String timeZone) {
    String agent =
        "Mozilla/5.0 (Linux; Android 14; K) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 ";
    String[] size = windowSize.split("[xX]", 2);
    return switch (this) {
      case DESKTOP ->
        new Emulation(
            Integer.parseInt(size[0]), Integer.parseInt(size[1]), null, language, timeZone);
      case TABLET -> new Emulation(1024, 768, agent + "Safari/537.36", language, timeZone);
      case PHONE -> new Emulation(390, 844, agent + "Mobile Safari/537.36", language, timeZone);
    };
  }
}
