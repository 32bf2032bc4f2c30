package io.github.opa4j.internal.picture;

import io.github.opa4j.Value;
import io.github.opa4j.spi.Evidence;
import io.github.opa4j.spi.Voice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Hands the pictures of a comparison to the report, and saves those of a failure as files. */
public record Exhibits(Path folder, Supplier<Voice> voice, Consumer<Evidence> report) {
  void show(String outcome, Baseline baseline, @Nullable Pixels actual) {
    show(outcome, baseline, actual == null ? Map.of() : Map.of("actual", actual.toPng()), "");
  }

  /** Returns the details of the problem. */
  Map<String, Object> showDifference(
      Baseline baseline, Difference difference, Value controls, int tolerance) {
    Map<String, Object> details = new HashMap<>(Map.of(
        "file", baseline.file().toString(),
        "pixels", difference.count(),
        "tolerance", tolerance,
        "expectedSize", difference.expected.size(),
        "actualSize", difference.actual.size(),
        "controls", controls));
    Map<String, byte[]> files = Map.of(
        "expected", difference.expected.toPng(),
        "actual", difference.actual.toPng(),
        "difference", difference.drawn().toPng());
    show("differs", baseline, files, PictureWording.difference(Value.of(details), voice.get()));
    try {
      // Equal failures get equal messages, and so are grouped in the report.
      int mark = Objects.hash(
          Arrays.hashCode(difference.expected.argb), Arrays.hashCode(difference.actual.argb));
      Path saved = folder.resolve("picture-%08x".formatted(mark));
      Files.createDirectories(folder);
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        Files.write(Path.of(saved + "-" + file.getKey() + ".png"), file.getValue());
      }
      details.put("drawn", saved.toAbsolutePath() + "-difference.png");
    } catch (IOException e) {
      details.put("drawn", "could not be saved: " + e);
    }
    return details;
  }

  private void show(String outcome, Baseline baseline, Map<String, byte[]> files, String text) {
    Map<String, Object> members = new HashMap<>(files);
    members.put("outcome", outcome);
    members.put("name", baseline.name());
    members.put("baseline", baseline.file().toString());
    members.put("text", text);
    report.accept(new Evidence("picture", members));
  }
}
