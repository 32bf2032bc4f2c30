package io.github.opa4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real script in an empty checkout. Java, Maven and apt are stand-ins that log their calls. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The launcher is a POSIX shell script")
class LauncherTest {
  private static final String TOOLS =
      "cat cksum cp cut dirname env grep head ln locale ls mkdir mv find readlink rm sed sleep tail";

  @TempDir
  Path folder;

  Path checkout;
  Path bin;
  Path caller;

  @BeforeEach
  void createCheckout() throws IOException {
    folder = folder.toRealPath();
    checkout = Files.createDirectories(folder.resolve("my check out"));
    caller = Files.createDirectories(folder.resolve("caller"));
    bin = Files.createDirectories(folder.resolve("bin"));
    Files.createDirectories(checkout.resolve("tools/cli/src/main"));
    Files.createDirectories(checkout.resolve("opa-core/src/main"));
    Files.createFile(checkout.resolve("opa-core/pom.xml"));
    Files.createFile(checkout.resolve("pom.xml"));
    Files.createFile(checkout.resolve("tools/cli/pom.xml"));
    Files.copy(Path.of("../../opa"), checkout.resolve("opa"));
    Files.copy(
        Path.of("src/dist/lib/launch.sh"),
        Files.createDirectories(checkout.resolve("tools/cli/src/dist/lib")).resolve("launch.sh"));
    Files.createSymbolicLink(caller.resolve("link"), Path.of("../my check out/opa"));
    for (String tool : TOOLS.split(" ", -1)) {
      Stream.of(System.getenv("PATH").split(":"))
          .map(directory -> Path.of(directory, tool))
          .filter(Files::isExecutable)
          .findFirst()
          .ifPresent(real -> program(tool, "exec '" + real + "' \"$@\""));
    }
    java("17.0.9");
    program("id", "echo 1000");
    program(
        "mvn",
        "echo \"mvn $* in $PWD with ${OPA_BROWSER_BINARY:-}\" >>'" + folder + "/log'\n"
            + "mkdir -p tools/cli/target/launcher/lib; : >tools/cli/target/opa-cli.jar");
  }

  @Test
  void buildsOnceAndRunsInTheCallersFolder() throws Exception {
    Call first = launch("steps", "two words", "*");
    Call second = launch("steps");

    assertThat(first.err()).startsWith("opa: Building opa4j.");
    assertThat(first.out())
        .endsWith("[io.github.opa4j.cli.Main][steps][two words][*] in " + caller);
    assertThat(second.err()).isEmpty();
    assertThat(log()).singleElement().asString().contains(" package in " + checkout);
  }

  @Test
  void buildsAgainAfterASourceHasChanged() throws Exception {
    launch("steps");
    Path source = Files.createFile(checkout.resolve("tools/cli/src/main/New.java"));
    Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(5)));

    launch("steps");

    assertThat(log()).hasSize(2);
  }

  @Test
  void showsWhyABuildFailedAndTriesAgainNextTime() throws Exception {
    program("mvn", "echo '[ERROR] no such library'; exit 1");
    launch("steps");

    Call call = launch("steps");

    assertThat(call.err()).contains("[ERROR] no such library\nopa: The build failed.");
    assertThat(call.exit()).isEqualTo(2);
  }

  @Test
  void saysWhatToInstall() throws Exception {
    Files.delete(bin.resolve("mvn"));
    assertThat(launch("demo").err()).startsWith("opa: Maven was not found").hasLineCount(1);

    java("1.8.0_402");
    assertThat(launch("demo").err()).contains("is Java 1.8.0_402. Install a JDK 17 or newer");

    Files.delete(bin.resolve("java"));
    Call call = launch("demo");
    assertThat(call.err()).startsWith("opa: Java was not found.");
    assertThat(call.exit()).isEqualTo(2);
  }

  @Test
  @DisabledOnOs(value = OS.MAC, disabledReason = "The script finds a browser in /Applications")
  void getsABrowserOnlyIfThereIsNone() throws Exception {
    assertThat(launch("test", "-q").err()).startsWith("opa: No browser was found. Getting Chrome");
    assertThat(log()).endsWith("mvn verify -q in " + checkout + " with /cache/chrome");

    program("google-chrome", "");
    assertThat(launch("test").err()).isEmpty();
    assertThat(log()).endsWith("mvn verify in " + checkout + " with ");
  }

  @Test
  @DisabledOnOs(value = OS.MAC, disabledReason = "The script finds a browser in /Applications")
  void prefersDebiansPackagesWhereItMayInstallThem() throws Exception {
    program("id", "echo 0");
    program("apt-get", "echo \"apt-get $*\" >>'" + folder + "/log'");
    // Whatever this machine is, the script is to see one that is not Ubuntu.
    program(
        "grep", "case $* in *os-release) exit 1 ;; esac\n" + Files.readString(bin.resolve("grep")));

    assertThat(launch("test").err())
        .isEqualTo(
            "opa: No browser was found. Installing Debian's packages chromium and chromium-driver...");
    assertThat(log().get(1)).startsWith("apt-get install").contains(" chromium chromium-driver");
  }

  private void java(String version) {
    program("java", """
        case $* in
          *-version) echo 'openjdk version "%s" 2024-01-16' >&2 ;;
          *download-browser) printf '/cache/chrome\\n/cache/chromedriver\\n' ;;
          *) printf '[%%s]' "$@"; echo " in $PWD" ;;
        esac""".formatted(version));
  }

  private void program(String name, String script) {
    try {
      Path file = Files.writeString(bin.resolve(name), "#!/bin/sh\n" + script + "\n");
      assertThat(file.toFile().setExecutable(true)).isTrue();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<String> log() throws IOException {
    return Files.readAllLines(folder.resolve("log"));
  }

  private Call launch(String... arguments) throws Exception {
    ProcessBuilder shell = new ProcessBuilder("/bin/sh", "./link")
        .directory(caller.toFile())
        .redirectOutput(folder.resolve("out").toFile())
        .redirectError(folder.resolve("err").toFile());
    shell.command().addAll(List.of(arguments));
    shell.environment().clear();
    shell.environment().put("PATH", bin.toString());
    int exit = shell.start().waitFor();
    return new Call(
        exit,
        Files.readString(folder.resolve("out")).strip(),
        Files.readString(folder.resolve("err")).strip());
  }
}
