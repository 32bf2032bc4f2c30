package io.github.opa4j;

import io.github.opa4j.internal.browser.Emulation;
import io.github.opa4j.internal.page.AppAddress;
import io.github.opa4j.internal.page.Start;
import io.github.opa4j.support.settings.Key;
import io.github.opa4j.support.settings.Keys;
import io.github.opa4j.support.text.Words;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How to start an app, as an immutable value for {@link Opa#open(Launch)}. What it leaves open
 * comes from the settings.
 *
 * <pre>{@code
 * opa.open(Launch.page(backend.appUrl()).language("de").device(Device.PHONE).hash("/detail/1"));
 * }</pre>
 */
public final class Launch {
  private final String url;
  private final Map<String, String> overrides;
  private final Map<String, String> parameters;
  private final @Nullable Map<String, Object> component;
  private final @Nullable LogIn logIn;

  private Launch(
      String url,
      Map<String, String> overrides,
      Map<String, String> parameters,
      @Nullable Map<String, Object> component,
      @Nullable LogIn logIn) {
    this.url = url;
    this.overrides = overrides;
    this.parameters = parameters;
    this.component = component;
    this.logIn = logIn;
  }

  /** Starts the HTML page at an address, which may have a query and a hash. */
  public static Launch page(String url) {
    return new Launch(checked(url), Map.of(), Map.of(), null, null);
  }

  /**
   * Starts a component that needs no HTML page. UI5 is loaded from {@code resources/} beside it.
   *
   * @param folderUrl the address of the folder that holds its {@code manifest.json}
   */
  public static Launch component(String folderUrl) {
    String folder = checked(folderUrl)
            .replaceFirst("[?#].*", "")
            .replaceFirst("/([^/]*\\.html?|manifest\\.json)?$", "")
        + "/";
    String manifest = folder + "manifest.json";
    Map<String, Object> component = Map.of(
        "manifestUrl",
        manifest,
        "ui5Url",
        folder + "resources/sap-ui-core.js",
        "settings",
        Map.of(),
        "terminologies",
        List.of());
    return new Launch(manifest, Map.of(), Map.of(), component, null);
  }

  private static String checked(String url) {
    if (!url.matches("(?is)https?://.+")) {
      throw new IllegalArgumentException(
          Words.literal(url) + " is not an address that starts with http:// or https://");
    }
    return url;
  }

  /** Sets the language of UI5 and of the browser, such as {@code de} or {@code pt-BR}. */
  public Launch language(String language) {
    return overriding(Keys.LANGUAGE, language);
  }

  /** Sets the theme, such as {@code sap_horizon_dark}. */
  public Launch theme(String theme) {
    return overriding(Keys.THEME, theme);
  }

  /** Sets the browser's time zone, which must be a named one. */
  public Launch timeZone(ZoneId zone) {
    return overriding(Keys.TIME_ZONE, zone.getId().equals("Z") ? "UTC" : zone.getId());
  }

  /** Sets the kind of device. */
  public Launch device(Device device) {
    return overriding(Keys.DEVICE, device.name());
  }

  /** Activates terminologies. The first has the highest priority. */
  public Launch terminologies(String... names) {
    return component != null
        ? withComponent("terminologies", List.of(names))
        : parameter("sap-ui-activeTerminologies", String.join(",", names));
  }

  /** Adds a URL parameter. Both parts are encoded. */
  public Launch parameter(String name, String value) {
    return new Launch(url, overrides, plus(parameters, name, value), component, logIn);
  }

  /** Starts at a hash, for a deep link. A leading {@code #} is optional. */
  public Launch hash(String hash) {
    return new Launch(
        url.replaceFirst("(?s)#.*", "") + "#" + hash.replaceFirst("^#", ""),
        overrides,
        parameters,
        component,
        logIn);
  }

  /** Logs in on the way, unless this browser has done so before and its session still holds. */
  public Launch logIn(LogIn logIn) {
    return new Launch(url, overrides, parameters, component, logIn);
  }

  /** Sets the settings that a {@linkplain #component component} is constructed with, such as its {@code id}. */
  public Launch componentSettings(Map<String, ?> settings) {
    return withComponent("settings", new LinkedHashMap<>(settings));
  }

  /** Sets a {@linkplain #component component}'s {@code componentData}. */
  public Launch componentData(Map<String, ?> data) {
    return withComponent("componentData", new LinkedHashMap<>(data));
  }

  /** Sets the address of the {@code sap-ui-core.js} that a {@linkplain #component component} runs on. */
  public Launch bootstrap(String ui5Url) {
    return withComponent("ui5Url", ui5Url);
  }

  private Launch withComponent(String key, Object value) {
    if (component == null) {
      throw new IllegalStateException(
          "A page starts its component itself. Use Launch.component(url) to pass it anything.");
    }
    return new Launch(url, overrides, parameters, plus(component, key, value), logIn);
  }

  private Launch overriding(Key<?> setting, String value) {
    return new Launch(
        url,
        plus(
            overrides,
            setting.name(),
            Settings.checking(() -> setting.checked(value, "in the launch"))),
        parameters,
        component,
        logIn);
  }

  private static <T> Map<String, T> plus(Map<String, T> map, String key, T value) {
    Map<String, T> more = new LinkedHashMap<>(map);
    more.put(key, value);
    return more;
  }

  private Settings over(Settings settings) {
    Settings result = settings;
    for (Map.Entry<String, String> override : overrides.entrySet()) {
      result = result.with(override.getKey(), override.getValue());
    }
    return result;
  }

  /** Takes the view in which to log in, and tells its session the log-in's secrets. */
  Start start(Opa opa) {
    Settings settings = over(opa.settings());
    String credentials = "";
    Start.LogInSteps steps = null;
    if (logIn != null) {
      List<Consumer<Opa>> all = logIn.steps;
      logIn.secrets.forEach(opa::mask);
      credentials = Objects.toString(logIn.basicCredentials, "");
      steps = all.isEmpty()
          ? null
          : new Start.LogInSteps(
              logIn.identity.toString(), () -> all.forEach(step -> step.accept(opa)));
    }
    return new Start(
        toString(),
        address(opa.settings()),
        Emulation.of(settings),
        component,
        activeTerminologies(),
        credentials,
        steps);
  }

  private List<String> activeTerminologies() {
    return component != null
        ? Value.of(component.get("terminologies")).asStrings()
        : Stream.of(parameters.getOrDefault("sap-ui-activeTerminologies", "").split(",", -1))
            .filter(name -> !name.isEmpty())
            .toList();
  }

  String address(Settings defaults) {
    return AppAddress.of(url, over(defaults), parameters);
  }

  @Override
  public String toString() {
    return component == null ? url : "the component of " + url;
  }
}
