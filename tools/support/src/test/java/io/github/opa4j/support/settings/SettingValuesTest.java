package io.github.opa4j.support.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;

class SettingValuesTest {
  private static final SettingValues DEFAULTS = SettingValues.defaults();

  /** Registered in this module's test resources. */
  public static final class OfAModule implements KeySet {
    public static final Key<Duration> PACE = new Key<>("opa.slowMotion", "1ms", Format.DURATION);
  }

  private static SettingValues of(
      Properties file, Map<String, String> environment, Properties system) {
    return DEFAULTS.below(file, environment, system, true);
  }

  private static Properties properties(String text) throws IOException {
    return SettingsFile.parse(text.getBytes(StandardCharsets.UTF_8), DEFAULTS.keys());
  }

  @Test
  void laterLayersWin() throws IOException {
    SettingValues settings = of(
        properties("opa.timeout=1s\nopa.startTimeout=1s\nopa.theme=a\nopa.language=de"),
        Map.of("OPA_START_TIMEOUT", "2m", "OPA_THEME", "b", "PATH", "/bin"),
        properties("opa.theme=c\nuser.name=x"));

    assertThat(Keys.TIMEOUT.in(settings::get)).hasSeconds(1);
    assertThat(Keys.START_TIMEOUT.in(settings::get)).hasMinutes(2);
    assertThat(settings.get("opa.theme")).hasValue("c");
    assertThat(Keys.TIMEOUT.in(settings.with("opa.timeout", "1.5 S", "here")::get))
        .hasMillis(1500);
    assertThat(settings.with("opa.language", "", "here").get("opa.language")).isEmpty();
    assertThat(settings.get("opa.language")).hasValue("de");
  }

  @Test
  void anUnknownKeyNamesTheNearest() {
    assertThatThrownBy(() -> of(properties("opa.timout=1s"), Map.of(), new Properties()))
        .hasMessage("Unknown setting opa.timout in opa.properties. Did you mean opa.timeout?");
    assertThatThrownBy(() -> of(new Properties(), Map.of("OPA_HEADLES", "false"), new Properties()))
        .hasMessage("Unknown setting OPA_HEADLES in the environment. Did you mean OPA_HEADLESS?");
  }

  @Test
  void aBadValueSaysWhatIsExpected() {
    assertThatThrownBy(() -> DEFAULTS.with("opa.timeout", "15", "here"))
        .hasMessage(
            "opa.timeout is \"15\" here, but must be a time with its unit, such as 500ms, 15s or 2m.");
    Map.of(
            "opa.timeout",
            "0s",
            "opa.headless",
            "yes",
            "opa.timeZone",
            "Mars/Base",
            "opa.ignoreRequests",
            "(",
            "opa.windowSize",
            "big",
            "opa.url",
            "localhost:8080")
        .forEach((key, value) -> assertThatThrownBy(() -> DEFAULTS.with(key, value, "here"))
            .isInstanceOf(BadSetting.class)
            .hasMessageStartingWith(key));
  }

  @Test
  void readsTheFileAsEditorsSaveIt() throws IOException {
    String text = "opa.app = café \r\n";
    for (byte[] bytes : List.of(
        ("\uFEFF" + text).getBytes(StandardCharsets.UTF_8),
        ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE),
        text.getBytes(StandardCharsets.ISO_8859_1))) {
      assertThat(of(SettingsFile.parse(bytes, DEFAULTS.keys()), Map.of(), new Properties())
              .get("opa.app"))
          .hasValue("café");
    }
  }

  @Test
  void theManualListsEverySettingWithItsDefault() throws IOException {
    List<String> rows = Files.readAllLines(Path.of("../../docs/settings.md")).stream()
        .filter(line -> line.startsWith("| `opa."))
        .toList();

    assertThat(rows)
        .zipSatisfy(
            new Keys().keys(),
            (row, setting) -> assertThat(row)
                .startsWith("| `" + setting.name() + "` | "
                    + (setting.fallback().isEmpty() ? "" : "`" + setting.fallback() + "` ") + "|"));
  }

  @Test
  void aModuleDeclaresAKeyOfItsOwn() {
    SettingValues settings =
        of(new Properties(), Map.of("OPA_SLOW_MOTION", "300ms"), new Properties());

    assertThat(OfAModule.PACE.in(settings::get)).hasMillis(300);
    assertThat(OfAModule.PACE.in(DEFAULTS::get)).hasMillis(1);
    assertThatThrownBy(() -> DEFAULTS.with("opa.slowmotion", "1s", "here"))
        .hasMessage("Unknown setting opa.slowmotion here. Did you mean opa.slowMotion?");
  }

  @Test
  void aPartThatReadsOnlyItsKeysPassesOverTheOthers() throws IOException {
    SettingValues settings = SettingValues.loadOnly(Keys.TIMEOUT)
        .below(
            properties("opa.timeout=2min\nopa.headless=perhaps"),
            Map.of("OPA_TOKEN", "x"),
            new Properties(),
            false);

    assertThat(Keys.TIMEOUT.in(settings::get)).hasMinutes(2);
  }
}
