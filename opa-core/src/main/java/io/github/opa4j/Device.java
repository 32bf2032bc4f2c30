package io.github.opa4j;

/** The kind of device that the app believes it runs on, as {@code sap.ui.Device.system} reports. */
public enum Device {
  /** A window of the size in {@code opa.windowSize}. */
  DESKTOP,
  /** A touch screen of 1024 by 768. */
  TABLET,
  /** A touch screen of 390 by 844. */
  PHONE
}
