package io.github.opa4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.backend.OperationPattern;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class CaptureCommandTest {
  @TempDir
  Path folder;

  @Test
  void savesAServiceAndSaysThatItsDataIsReal() {
    try (MockBackend real = MockBackend.builder().app(Path.of(Call.WALKTHROUGH)).start()) {
      StringWriter out = new StringWriter();
      CommandLine opa = Main.commandLine().setOut(new PrintWriter(out));
      opa.getSubcommands().get("capture").<CaptureCommand>getCommand().environment =
          Map.of("OPA_CAPTURE_TOKEN", "secret-token");

      assertThat(opa.execute(
              "capture",
              "--url",
              real.odata().url(),
              "--out",
              folder.toString(),
              "--rows",
              "2",
              "Invoices"))
          .isZero();

      assertThat(out.toString())
          .containsSubsequence(
              "[1/1] Invoices: 2 rows",
              "Saved 4 rows of 2 entity sets in",
              "The files hold real data, and nothing is masked.");
      assertThat(real.odata().operations(OperationPattern.anyOperation()))
          .isNotEmpty()
          .allMatch(
              operation -> "Bearer secret-token".equals(operation.headers().get("Authorization")));
      Call again = Call.opa("capture", "--url", real.odata().url(), "--out", folder);
      assertThat(again.exit()).isEqualTo(2);
      assertThat(again.err()).contains("metadata.xml exists, so nothing was written");
    }
  }

  @Test
  void doesNotRepeatAPasswordInTheUrl() {
    try (MockBackend real = MockBackend.builder().app(Path.of(Call.WALKTHROUGH)).start()) {
      Call call = Call.opa(
          "capture", "--url", real.odata().url().replace("//", "//ada:secret@"), "--out", folder);

      assertThat(call)
          .isEqualTo(new Call(2, "", "opa: The service's URL must not hold a user or password\n"));
    }
  }
}
