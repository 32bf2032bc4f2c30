package io.github.opa4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.opa4j.internal.browser.BrowserSpec;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SettingsTest {
  private static final Settings DEFAULTS =
      Settings.load().with("opa.language", "").with("opa.theme", "").with("opa.animations", "");

  @Test
  void aBadKeyOrValueIsAFaultOfTheSetUp() {
    assertThatThrownBy(() -> DEFAULTS.with("opa.timeout", "15"))
        .isInstanceOf(SetupException.class)
        .hasMessage(
            "opa.timeout is \"15\" in the test's own settings, but must be a time with its unit, such as 500ms, 15s or 2m.");
    assertThatThrownBy(() -> DEFAULTS.get("opa.timout"))
        .isInstanceOf(SetupException.class)
        .hasMessage(
            "Unknown setting opa.timout in a call of Settings.get. Did you mean opa.timeout?");
    assertThatThrownBy(() -> Launch.page("http://host/").language("German"))
        .isInstanceOf(SetupException.class)
        .hasMessage(
            "opa.language is \"German\" in the launch, but must be a language tag, such as de or pt-BR.");
  }

  @Test
  void browserArgumentsMayHoldSpaces() {
    Settings settings = DEFAULTS.with("opa.browserArgs", "--user-agent=a b  --incognito");

    assertThat(BrowserSpec.of(settings::get).arguments())
        .containsExactly("--user-agent=a b", "--incognito");
  }

  @Test
  void aLaunchAddsItsParametersBeforeTheHash() {
    Launch launch = Launch.page("http://host/a.html?sap-ui-theme=mine#/old")
        .theme("other")
        .language("de")
        .parameter("q", "a&b c")
        .hash("#/new?x=1");

    assertThat(launch.address(DEFAULTS))
        .isEqualTo(
            "http://host/a.html?sap-ui-theme=mine&sap-ui-language=de&sap-ui-animationMode=none&q=a%26b%20c#/new?x=1");
    assertThat(Launch.page("http://host/").address(DEFAULTS.with("opa.animations", "true")))
        .isEqualTo("http://host/");
    assertThatIllegalArgumentException().isThrownBy(() -> Launch.page("index.html"));
    assertThatIllegalStateException().isThrownBy(() -> launch.componentData(Map.of()));
  }
}
