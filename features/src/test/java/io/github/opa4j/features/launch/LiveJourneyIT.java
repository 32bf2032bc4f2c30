package io.github.opa4j.features.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.opa4j.Settings;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("thorough")
class LiveJourneyIT {
  @Test
  void continuesAScenarioAndGoesOnAfterAFailure() {
    try (LiveJourney live = new LiveJourney(
        Settings.load(), Path.of("new.feature"), List.of("io.github.opa4j.features.team"))) {
      LiveJourney.stepsOf("src/test/resources/walkthrough/backend.feature").forEach(live::run);

      assertThatThrownBy(() -> live.run("When I pres the \"Say Hello\" button"))
          .hasMessageEndingWith("Try: When I press the \"Say Hello\" button");
      assertThatThrownBy(() -> live.run("Then -1 is positive")).hasMessage("-1 is not positive");
      live.run("When I click the \"Say Hello\" button");
      live.run("Then I see the toast \"Hello World\"");
      assertThat(live.opa().hash()).isEmpty();

      live.restart();
      assertThat(live.isOpen()).isFalse();
      live.run("Given the app is open");
      live.run("Then the \"invoiceList\" table has 8 rows");
    }
  }
}
