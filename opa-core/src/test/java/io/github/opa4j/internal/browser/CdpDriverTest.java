package io.github.opa4j.internal.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.ImmutableCapabilities;
import org.openqa.selenium.chromium.HasCdp;
import org.openqa.selenium.remote.Augmenter;
import org.openqa.selenium.remote.CommandExecutor;
import org.openqa.selenium.remote.Response;
import org.openqa.selenium.remote.SessionId;

class CdpDriverTest {
  @Test
  void aTeamCanStillAugmentIt() {
    CommandExecutor chrome = command -> {
      Response response = new Response(new SessionId("1"));
      response.setState("success");
      response.setValue(Map.of("browserName", "chrome"));
      return response;
    };
    CdpDriver driver = new CdpDriver(chrome, new ImmutableCapabilities());

    HasCdp augmented = (HasCdp) new Augmenter().augment(driver);

    assertThat(augmented.executeCdpCommand("Page.enable", Map.of())).isNotEmpty();
  }
}
