package io.github.opa4j.internal.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The driver is a shell script")
class DriverProcessTest {
  @TempDir
  Path folder;

  private DriverProcess startAfter(String firstWords) throws IOException {
    Path driver = Files.writeString(folder.resolve("driver"), """
        #!/bin/sh
        if mkdir "$TMPDIR/once"; then echo '%s'; else echo 'started successfully on port 4711'; fi
        """.formatted(firstWords));
    assertThat(driver.toFile().setExecutable(true)).isTrue();
    return DriverProcess.start(BrowserKind.CHROME, driver, folder);
  }

  @Test
  void aDriverWhosePortIsHalfTakenPicksAnother() throws IOException {
    try (DriverProcess driver = startAfter("IPv4 port not available. Exiting...")) {
      assertThat(driver.url()).hasPort(4711);
    }
  }

  @Test
  void anyOtherFailureIsTold() {
    assertThatThrownBy(() -> startAfter("libnss3 is missing"))
        .hasMessageEndingWith("did not start: libnss3 is missing");
  }
}
