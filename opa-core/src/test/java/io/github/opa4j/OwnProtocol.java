package io.github.opa4j;

import java.util.Map;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.bidi.Command;
import org.openqa.selenium.bidi.HasBiDi;
import org.openqa.selenium.chromium.HasCdp;
import org.openqa.selenium.remote.Augmenter;

/** Goes past opa4j, as a team does with the driver. */
final class OwnProtocol {
  private OwnProtocol() {}

  @SuppressWarnings({"deprecation", "removal"})
  static void preload(WebDriver driver, String script) {
    WebDriver able = driver instanceof HasCdp ? driver : new Augmenter().augment(driver);
    if (able instanceof HasCdp chromium) {
      chromium.executeCdpCommand("Page.addScriptToEvaluateOnNewDocument", Map.of("source", script));
    } else {
      ((HasBiDi) able)
          .getBiDi()
          .send(new Command<>(
              "script.addPreloadScript",
              Map.of("functionDeclaration", "() => {" + script + "}"),
              Map.class));
    }
  }
}
