package io.github.opa4j.internal.browser;

import io.github.opa4j.Settings;
import io.github.opa4j.support.settings.Keys;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The screen and place that a page believes it runs in.
 *
 * @param mobileAgent the user agent of a touch device, or null for a desktop
 */
public record Emulation(
    int width, int height, @Nullable String mobileAgent, String language, String timeZone) {
  private static final String ANDROID =
      "Mozilla/5.0 (Linux; Android 14; K) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 ";

  public Emulation taller(int pixels) {
    return new Emulation(width, height + pixels, mobileAgent, language, timeZone);
  }

  public String device() {
    return mobileAgent == null ? "desktop" : mobileAgent.contains("Mobile") ? "phone" : "tablet";
  }

  public static Emulation of(Settings settings) {
    String language = Keys.LANGUAGE.givenIn(settings::get).orElse("en-US").replace('_', '-');
    String zone = Keys.TIME_ZONE.in(settings::get);
    String[] size = Keys.WINDOW_SIZE.in(settings::get).split("[xX]", 2);
    return switch (Keys.DEVICE.in(settings::get).toLowerCase(Locale.ROOT)) {
      case "tablet" -> new Emulation(1024, 768, ANDROID + "Safari/537.36", language, zone);
      case "phone" -> new Emulation(390, 844, ANDROID + "Mobile Safari/537.36", language, zone);
      default ->
        new Emulation(Integer.parseInt(size[0]), Integer.parseInt(size[1]), null, language, zone);
    };
  }
}
