package io.github.opa4j.reports;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.opa4j.reports.internal.model.Scenario;
import io.github.opa4j.reports.internal.store.ReportFolder;
import io.github.opa4j.reports.internal.store.Results;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** Runs sample tests as a build tool would. */
final class Launches {
  record Outcome(TestExecutionSummary summary, String console) {}

  private Launches() {}

  static Outcome run(Path folder, DiscoverySelector... selectors) {
    return run(Map.of("opa.reportDir", folder.toString()), selectors);
  }

  static Outcome run(Map<String, String> configuration, DiscoverySelector... selectors) {
    return capture(() -> execute(configuration, selectors));
  }

  static Outcome capture(Supplier<TestExecutionSummary> launch) {
    PrintStream original = System.out;
    ByteArrayOutputStream console = new ByteArrayOutputStream();
    System.setOut(new PrintStream(console, true, UTF_8));
    try {
      return new Outcome(launch.get(), console.toString(UTF_8).replace("\r\n", "\n"));
    } finally {
      System.setOut(original);
    }
  }

  static TestExecutionSummary execute(
      Map<String, String> configuration, DiscoverySelector... selectors) {
    SummaryGeneratingListener summary = new SummaryGeneratingListener();
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(selectors)
                .configurationParameter("cucumber.glue", "io.github.opa4j.reports.glue")
                .configurationParameter("cucumber.filter.tags", "not @later")
                .configurationParameters(configuration)
                .build(),
            summary);
    return summary.getSummary();
  }

  static Results results(Path... folders) throws IOException {
    return Results.read(Arrays.stream(folders).map(ReportFolder::new).toList());
  }

  static Scenario scenario(Results results, String name) {
    return results.scenarios().stream()
        .filter(each -> each.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** Returns the text of all files in a folder, with what index.html holds packed. */
  static String allText(Path folder) throws IOException {
    StringBuilder text = new StringBuilder();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        text.append(new String(Files.readAllBytes(file), UTF_8));
      }
    }
    Matcher packed = Pattern.compile(">(H4sI[^<]+)<").matcher(text.toString());
    while (packed.find()) {
      try (InputStream in = new GZIPInputStream(
          new ByteArrayInputStream(Base64.getDecoder().decode(packed.group(1))))) {
        text.append(new String(in.readAllBytes(), UTF_8));
      }
    }
    return text.toString();
  }
}
