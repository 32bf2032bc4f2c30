package io.github.opa4j.cli.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.cli.launcher.FakeCheckout.Call;
import io.github.opa4j.support.process.Programs;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs this system's script. The tests share a checkout, so that the launcher is compiled once. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class LauncherTest {
  private FakeCheckout checkout;
  private Path state;

  @BeforeAll
  void create(@TempDir Path folder) throws IOException {
    checkout = new FakeCheckout(folder);
    state = checkout.root.resolve(Bootstrap.STATE);
  }

  @BeforeEach
  void reset() throws IOException {
    checkout.reset();
  }

  @Test
  void buildsOnceAndPassesOnArgumentsFolderAndInput() throws Exception {
    Call first =
        checkout.call("steps", "two words", "*", "", "it's", "$HOME", "a&b", "C:\\my app\\");
    Call second = checkout.call(checkout.opa("echo"), "typed");

    assertThat(first.err()).startsWith("opa: Building opa4j.");
    assertThat(first.out())
        .isEqualTo("[steps][two words][*][][it's][$HOME][a&b][C:\\my app\\] in " + checkout.caller);
    assertThat(second).isEqualTo(new Call(0, "typed", ""));
    assertThat(checkout.log()).singleElement().asString().contains(" package in " + checkout.root);
  }

  @Test
  void buildsAgainAndRenewsItselfAfterASourceHasChanged() throws Exception {
    checkout.call("steps");
    Files.setLastModifiedTime(state.resolve("built"), FileTime.fromMillis(1000));
    Files.setLastModifiedTime(state.resolve("compiled"), FileTime.fromMillis(1000));
    Path source = checkout.root.resolve(Bootstrap.PACKAGE).resolve("Launcher.java");
    Files.writeString(source, Files.readString(source).replace("+ message)", "+ message + '!')"));

    assertThat(checkout.call("steps").err()).endsWith("minutes...!");
    assertThat(checkout.log()).hasSize(2);
  }

  @Test
  void waitsForAnotherBuild() throws Exception {
    FileChannel lock = Bootstrap.lock(checkout.root, "build.lock");
    Process waiting;
    try (lock) {
      waiting = checkout.opa("steps").start();
      assertThat(waiting.errorReader(UTF_8).readLine())
          .isEqualTo("opa: Waiting for another opa to finish building...");
    }
    assertThat(waiting.waitFor()).isZero();
  }

  @Test
  void showsWhyABuildFailedAndTriesAgainNextTime() throws Exception {
    FakeCheckout.program(
        checkout.bin.resolve("mvn"), "echo No library; exit 1", "echo No library\nexit 1");
    checkout.call("steps");

    Call call = checkout.call("steps");

    assertThat(call.err()).containsPattern("No library\\Ropa: The build failed");
    assertThat(call.exit()).isEqualTo(2);
  }

  @Test
  void withoutMavenItTakesTheWrapperOrSaysWhatToInstall() throws Exception {
    Files.delete(Programs.at(checkout.bin.resolve("mvn")).orElseThrow());
    assertThat(checkout.call("demo").err())
        .startsWith("opa: Maven was not found")
        .hasLineCount(1);

    checkout.maven(checkout.root.resolve("mvnw"));
    assertThat(checkout.call("steps").exit()).isZero();
    assertThat(checkout.log()).singleElement().asString().startsWith("mvnw -B");
  }

  @Test
  void saysThatJavaIsMissing() throws Exception {
    ProcessBuilder opa = checkout.opa("demo");
    opa.environment().remove("JAVA_HOME");

    Call call = checkout.call(opa, "");

    assertThat(call.err()).contains("opa: ", " found. Install", "JDK 17 or newer");
    assertThat(call.exit()).isEqualTo(2);
  }

  @Test
  void keepsTheClassesOfARealRunAndItsExitCode() throws Exception {
    ProcessBuilder failing = checkout.opa("run", "1");
    failing.environment().put("JAVA_OPTS", " -Xss2m  -Dsaid=* ");

    assertThat(checkout.call("run", "2").exit()).isEqualTo(2);
    assertThat(state).isDirectoryNotContaining("glob:**.jsa*");
    Call call = checkout.call(failing, "");

    assertThat(call.exit()).isOne();
    assertThat(call.out()).startsWith("* ");
    assertThat(state).isDirectoryContaining("glob:**.jsa");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows has no signal to send")
  void aSignalReachesTheCommandLine() throws Exception {
    Process archiving = checkout.opa("run", "0").start();
    long pid = Long.parseLong(archiving.inputReader(UTF_8).readLine().replace("null ", ""));
    archiving.toHandle().destroy();

    assertThat(archiving.waitFor()).isEqualTo(143);
    assertThat(ProcessHandle.of(pid)).isEmpty();
    assertThat(state).isDirectoryNotContaining("glob:**.jsa*");

    Process plain = checkout.opa("run", "0", "--watch").start();
    plain.getOutputStream().close();
    assertThat(plain.inputReader(UTF_8).lines()).containsExactly("null " + plain.pid());
  }

  @Test
  @DisabledOnOs(value = OS.MAC, disabledReason = "The launcher finds a browser in /Applications")
  void getsABrowserOnlyIfThereIsNone() throws Exception {
    assertThat(checkout.call("test", "-q").err())
        .startsWith("opa: No browser was found. Getting Chrome");
    assertThat(checkout.log()).endsWith("mvn verify -q in " + checkout.root + " with chrome.");

    FakeCheckout.program(checkout.bin.resolve("google-chrome"), "", "");
    assertThat(checkout.call("test").err()).isEmpty();
    assertThat(checkout.log()).endsWith("mvn verify in " + checkout.root + " with .");
  }
}
