package io.github.opa4j.internal.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.opa4j.support.process.Os;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class InstallationTest {
  private static final BrowserSpec CHROME =
      new BrowserSpec(BrowserKind.CHROME, null, null, List.of(), true, null);

  @TempDir
  Path folder;

  private static Path offline(BrowserKind kind, Path binary) {
    throw new IllegalStateException("no network");
  }

  private Path program(String name) throws IOException {
    Path file = Files.createFile(folder.resolve(Os.isWindows() ? name + ".exe" : name));
    assertThat(file.toFile().setExecutable(true)).isTrue();
    return file;
  }

  private Installation find(BrowserSpec spec, BiFunction<BrowserKind, Path, Path> downloader) {
    return Installation.find(spec, Map.of("PATH", folder.toString()), downloader);
  }

  @Test
  void takesWhatIsInstalledWithoutTheNetwork() throws IOException {
    Installation installed = new Installation(program("google-chrome"), program("chromedriver"));

    assertThat(find(CHROME, InstallationTest::offline)).isEqualTo(installed);
  }

  @Test
  @DisabledOnOs(value = OS.MAC, disabledReason = "It finds a browser in /Applications")
  void findsWindowsBrowsersUnderFailsafesNamesAndOffersEdge() throws IOException {
    Map<String, String> environment = Map.of("PROGRAMFILES(X86)", folder.toString());
    Path edge = Files.createDirectories(folder.resolve("Microsoft/Edge/Application"));
    assertThat(Files.createFile(edge.resolve("msedge.exe")).toFile().setExecutable(true))
        .isTrue();

    assertThatThrownBy(() -> Installation.find(CHROME, environment, InstallationTest::offline))
        .hasMessageStartingWith("No browser was found but Edge, which opa.browser=edge chooses.");
  }

  @Test
  void prefersTheHeadlessShellOfTheSameMakerUnlessAWindowIsWanted() throws IOException {
    program("chromedriver");
    Path foreignShell = program("chrome-headless-shell");
    assertThat(find(CHROME, InstallationTest::offline).binary()).isEqualTo(foreignShell);

    Path whole = program("chromium");
    assertThat(find(CHROME, InstallationTest::offline).binary()).isEqualTo(whole);

    Path shell = program("chromium-headless-shell");
    assertThat(find(CHROME, InstallationTest::offline).binary()).isEqualTo(shell);
    BrowserSpec headed = new BrowserSpec(BrowserKind.CHROME, null, null, List.of(), false, null);
    assertThat(find(headed, InstallationTest::offline).binary()).isEqualTo(whole);
  }

  @Test
  void aHeadlessShellRefusesToShowAWindow() throws IOException {
    Path shell = program("chromium-headless-shell");
    BrowserSpec headed = new BrowserSpec(BrowserKind.CHROME, shell, null, List.of(), false, null);

    assertThatThrownBy(() -> BrowserOptions.of(headed, new Installation(shell, shell), folder))
        .hasMessage(shell + " can show no window. Name a whole browser in opa.browserBinary.");
  }

  @Test
  void downloadsOnlyAMissingDriver() throws IOException {
    Path browser = program("chromium");

    assertThat(find(CHROME, (kind, binary) -> binary.resolveSibling("fetched")).driver())
        .hasFileName("fetched");
    assertThatThrownBy(() -> find(CHROME, InstallationTest::offline))
        .hasMessage(
            "Found " + browser
                + " but no chromedriver, and could not download one. Install Chrome or Chromium and its chromedriver"
                + " (Debian: apt-get install chromium chromium-driver), or name them with the settings opa.browserBinary and opa.driverBinary.");
  }

  @Test
  void aConfiguredProgramMustExist() {
    Path typo = folder.resolve("chrom");

    assertThatThrownBy(() -> find(
            new BrowserSpec(BrowserKind.CHROME, typo, null, List.of(), true, null),
            InstallationTest::offline))
        .hasMessage("opa.browserBinary names " + typo + ", which is not a program.");
  }
}
