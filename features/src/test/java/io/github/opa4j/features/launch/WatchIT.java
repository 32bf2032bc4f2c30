package io.github.opa4j.features.launch;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Settings;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("thorough")
class WatchIT {
  private static final String FEATURE = """
      Feature: Watched
        Scenario: Milk
          Given the app is open
          Then I see the text "Milk"
        Scenario: Number
          Then 1 is positive
      """;

  @TempDir
  Path folder;

  private final BlockingQueue<String> rounds = new LinkedBlockingQueue<>();
  private volatile Runnable afterFirstVerdict = () -> {};

  private final StringWriter console = new StringWriter() {
    @Override
    public void flush() {
      if (toString().contains("Ctrl+C")) {
        rounds.add(toString());
        getBuffer().setLength(0);
      } else if (toString().contains("passed  ")) {
        afterFirstVerdict.run();
        afterFirstVerdict = () -> {};
      }
    }
  };

  private String nextRound() throws InterruptedException {
    return rounds.poll(2, TimeUnit.MINUTES);
  }

  @Test
  void rerunsWhatEachSaveBearsOnAndOutlivesABrokenFile() throws Exception {
    Path app = copyOfWalkthrough();
    Path feature = Files.writeString(folder.resolve("a.feature"), FEATURE);
    Settings settings = Settings.load()
        .with("opa.app", app.toString())
        .with("opa.idleTimeout", "200ms")
        .with("opa.reportDir", folder.resolve("report").toString());
    Thread watch = new Thread(() -> new FeatureRun(settings, List.of(feature.toString()))
        .glue("io.github.opa4j.features.team")
        .watch(new PrintWriter(console)));
    afterFirstVerdict = () -> edit(feature, "1 is", "22 is");
    watch.start();
    try {
      assertThat(nextRound())
          .containsSubsequence(
              "passed  Milk", "1 scenario put off", "Saved: a.feature", "passed  Number")
          .containsOnlyOnce("passed  Milk");

      edit(app.resolve("localService/mockdata/Invoices.json"), "Milk", "Cream");
      assertThat(nextRound())
          .containsSubsequence("Saved: Invoices.json", "passed  Number", "FAILED  Milk");

      edit(feature, "Then 22", "Then 22 is positive\n| open");
      assertThat(nextRound()).contains("opa: ", "a.feature:").doesNotContain("passed");

      edit(feature, "22 is positive\n| open", "3");
      assertThat(nextRound()).contains("1 scenario: 1 passed", "Failed earlier, and not run now: ");

      edit(feature, "\"Milk\"", "\"Cream\"");
      assertThat(nextRound())
          .contains("passed  Milk", "1 scenario: 1 passed")
          .doesNotContain("earlier");
    } finally {
      watch.interrupt();
      watch.join();
    }
  }

  private static void edit(Path file, String before, String after) {
    try {
      Path saved = file.resolveSibling(".saved");
      Files.writeString(saved, Files.readString(file).replace(before, after));
      Files.move(saved, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Path copyOfWalkthrough() throws IOException {
    Path source = Path.of("../examples/walkthrough/webapp");
    Path copy = folder.resolve("webapp");
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(source.relativize(file).toString()));
      }
    }
    return copy;
  }
}
