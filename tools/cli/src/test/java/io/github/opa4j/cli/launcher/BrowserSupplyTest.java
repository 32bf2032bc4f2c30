package io.github.opa4j.cli.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class BrowserSupplyTest {
  @TempDir
  Path folder;

  private void program(String name, String script) throws IOException {
    FakeCheckout.program(folder.resolve(name), script, "");
  }

  /** Returns the calls of the stand-ins for env, sudo and apt-get. */
  private List<String> callsOn(String system, int user, String... arguments) throws Exception {
    Path log = Files.writeString(folder.resolve("log"), "");
    for (String name : List.of("env", "sudo", "apt-get")) {
      program(name, "echo \"" + name + " $*\" >>'" + log + "'");
    }
    program("id", "echo " + user);
    Map<String, String> environment = Map.of("PATH", folder.toString());
    Build build = new Build(folder, environment);
    Path release = Files.writeString(folder.resolve("os-release"), "NAME=" + system);
    new BrowserSupply(environment, release, build, Jvm.ofCheckout(build, environment))
        .ensure(List.of(arguments), folder);
    return Files.readAllLines(log);
  }

  @Test
  void prefersDebiansPackagesWhereItMayInstallThem() throws Exception {
    String install = "env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y"
        + " --no-install-recommends chromium chromium-driver fonts-liberation"
        + " ?exact-name(chromium-headless-shell)";

    assertThat(callsOn("Debian", 0)).containsExactly("apt-get update -qq", install);
    assertThat(callsOn("Debian", 1000))
        .containsExactly("sudo -n true", "sudo -n apt-get update -qq", "sudo -n " + install);
  }

  @Test
  void addsOnlyAMissingDriverAndNotOnUbuntu() throws Exception {
    program("chromium", "");
    assertThat(callsOn("Debian", 0)).hasSize(2);
    assertThat(callsOn("Ubuntu", 0)).isEmpty();

    program("chromedriver", "");
    assertThat(callsOn("Debian", 0)).isEmpty();
  }

  @Test
  void installsNothingIfASettingNamesABrowser() throws Exception {
    assertThat(callsOn("Debian", 0, "demo", "-Dopa.browser=firefox")).isEmpty();

    Files.writeString(folder.resolve("opa.properties"), "opa.app=a\n opa.grid = http://localhost");
    assertThat(callsOn("Debian", 0)).isEmpty();
  }
}
