package io.github.opa4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens what the release wrote for two scenarios on the walkthrough, in a folder since renamed. */
class ReleasedResultsTest {
  private static final Path STORED = Released.FOLDER.resolve("report");
  private static final Pattern PACKED = Pattern.compile(">(H4sI[A-Za-z0-9+/=]++)<");

  @TempDir
  static Path report;

  private static Call call;

  @BeforeAll
  static void open() {
    call = Call.opa("report", STORED, "--report-dir", report);
  }

  private static Path stored(String ending) throws IOException {
    try (Stream<Path> files = Files.list(STORED.resolve("results"))) {
      return files.filter(file -> file.toString().endsWith(ending)).findFirst().orElseThrow();
    }
  }

  private static List<String> storedLines(String kind) throws IOException {
    return Files.readAllLines(stored(".ndjson")).stream()
        .filter(line -> line.startsWith("{\"" + kind + "\":"))
        .toList();
  }

  private static Set<String> textsIn(String json) throws IOException {
    Set<String> texts = new HashSet<>();
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      while (parser.nextToken() != null) {
        if (parser.hasToken(JsonToken.VALUE_STRING) && !parser.getText().isEmpty()) {
          texts.add(parser.getText());
        }
      }
    }
    return texts;
  }

  @Test
  void givesItsVerdictsAndItsCoverage() {
    assertThat(call.err()).isEmpty();
    assertThat(call.out()).startsWith("1 failed, 1 passed");
    assertThat(report.resolve("junit.xml")).content().contains("Greeting", "nothing matches");
    assertThat(report.resolve("summary.md"))
        .content()
        .contains(
            "press the \"helloDialogButon\" button: nothing matches",
            "features/invoices.feature:10",
            "4 of 6 views, 1 of 2 routes, 1 of 16 controls, 1 of 2 entity sets");
  }

  @Test
  void thePageHoldsEachTextOfItsScenariosTheControlTreeAndTheScreenshot() throws IOException {
    String page = Files.readString(report.resolve("index.html"));
    Set<String> shown = new HashSet<>();
    for (Matcher packed = PACKED.matcher(page); packed.find(); ) {
      byte[] zipped = Base64.getDecoder().decode(packed.group(1));
      shown.addAll(textsIn(
          new String(new GZIPInputStream(new ByteArrayInputStream(zipped)).readAllBytes(), UTF_8)));
    }
    Set<String> lost =
        textsIn(String.join("\n", storedLines("scenario")) + Files.readString(stored(".json")));

    assertThat(lost).contains("Hello World", "I see the text \"Größe\"");
    lost.removeAll(shown);
    assertThat(lost).isEmpty();
    assertThat(
            page.contains(Base64.getEncoder().encodeToString(Files.readAllBytes(stored(".png")))))
        .as("the screenshot is in the page")
        .isTrue();
  }

  @Test
  void passesItsCucumberMessagesOn() throws IOException {
    assertThat(textsIn(Files.readString(report.resolve("cucumber.ndjson"))))
        .containsAll(textsIn(String.join("\n", storedLines("message"))))
        .contains("PASSED", "FAILED", "SKIPPED");
  }
}
