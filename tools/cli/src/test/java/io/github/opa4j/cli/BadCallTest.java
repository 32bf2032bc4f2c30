package io.github.opa4j.cli;

import static io.github.opa4j.cli.Call.WALKTHROUGH;
import static io.github.opa4j.cli.Call.opa;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadCallTest {
  @TempDir
  Path folder;

  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
      serv                                  | Unknown command: 'serv'. Did you mean serve?
      run --app x --head x.feature          | Unknown option: '--head'. Did you mean --headed?
      run --app x                           | Missing required parameter: 'FEATURE'
      run x.feature                         | Name the app: --app DIR or --url URL
      run --app x --url http://127.0.0.1 f  | Give --app or --url, not both
      inspect                               | Name the app: --app DIR or --url URL
      run --dev-server http://127.0.0.1 f   | --dev-server needs --app
      inspect --dev-server http://127.0.0.1 | --dev-server needs --app
      run --app x --timeout 5 f             | opa.timeout is "5" on the command line, but must be a time
      run --app x -Dopa.timout=5s f         | Unknown setting opa.timout on the command line. Did you mean opa.timeout?
      run --app x -Dtimeout=5s f            | -Dtimeout is not a setting: their names begin with "opa."
      run --app x --workers many f          | Invalid value for option '--workers': 'many' is not an int
      run --app x --shard 6/5 f             | opa.shard is "6/5" on the command line, but must be written as 2/5
      serve                                 | Name what to serve: --app DIR or --metadata FILE
      serve --app x --data y                | --data needs --metadata
      serve --app x --port 70000            | A port is a number from 0 to 65535, not 70000
      pages                                 | Name the app: --app DIR
      pages --app x --package 1a            | "1a" is not the name of a Java package
      init x                                | Missing required option: '--app=WEBAPP'
      """)
  void getsOneMessageAndExitCode2(String arguments, String message) {
    Call call = opa((Object[]) arguments.split(" "));

    assertThat(call.err()).startsWith("opa: " + message).doesNotContain("\tat ");
    assertThat(call.out()).isEmpty();
    assertThat(call.exit()).isEqualTo(2);
  }

  @Test
  void showsTheCommandsWhenThereIsNone() {
    Call call = opa();

    assertThat(call.err()).contains("Usage: opa", "demo", "run", "serve", "init", "pages", "steps");
    assertThat(call.exit()).isEqualTo(2);
  }

  @Test
  void takesATagForATagAndNotForAFileOfArguments() throws IOException {
    Path feature = Files.writeString(
        folder.resolve("a.feature"), "Feature: a\nScenario: b\nGiven the app is open\n");

    Call call = opa("run", "--app", WALKTHROUGH, "--tags", "@pom.xml", feature);

    assertThat(call.err()).startsWith("opa: No scenario matches the tags \"@pom.xml\".");
  }

  @Test
  void namesAPortThatIsTaken() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Call call = opa("serve", "--app", WALKTHROUGH, "--port", taken.getLocalPort());

      assertThat(call.err()).contains(String.valueOf(taken.getLocalPort())).hasLineCount(1);
      assertThat(call.exit()).isEqualTo(2);
    }
  }
}
