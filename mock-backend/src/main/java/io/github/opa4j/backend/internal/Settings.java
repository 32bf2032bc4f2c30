package io.github.opa4j.backend.internal;

import io.github.opa4j.backend.BackendSetupException;
import io.github.opa4j.backend.internal.data.Texts;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The backend's settings: a system property, else the environment, else {@code opa.properties}. */
final class Settings {
  private static final String FILE = "opa.properties";
  private static final Pattern DURATION = Pattern.compile("(\\d{1,9}(?:\\.\\d+)?) ?(ms|s|m|min)?");

  private Settings() {}

  static Optional<Path> ui5() {
    return read("ui5").map(Path::of);
  }

  static String backendHost() {
    return read("backendHost").orElse("127.0.0.1");
  }

  static Duration timeout() {
    String text = read("timeout").orElse("15s");
    Matcher duration = DURATION.matcher(text.toLowerCase(Locale.ROOT));
    if (!duration.matches()) {
      throw new BackendSetupException("opa.timeout is a time such as 500ms or 15s, not " + text);
    }
    int unit = switch (String.valueOf(duration.group(2))) {
      case "ms" -> 1;
      case "m", "min" -> 60_000;
      default -> 1000;
    };
    return Duration.ofMillis(Math.round(Double.parseDouble(duration.group(1)) * unit));
  }

  private static Optional<String> read(String key) {
    return given(System.getProperty("opa." + key))
        .or(() -> given(
            System.getenv("OPA_" + key.replaceAll("(?=[A-Z])", "_").toUpperCase(Locale.ROOT))))
        .or(() -> fromFile(key));
  }

  private static Optional<String> fromFile(String key) {
    Path local = Path.of(FILE);
    try (InputStream in = Files.isRegularFile(local)
        ? Files.newInputStream(local)
        : Thread.currentThread().getContextClassLoader().getResourceAsStream(FILE)) {
      if (in == null) {
        return Optional.empty();
      }
      Properties file = new Properties();
      file.load(new StringReader(Texts.decode(in.readAllBytes())));
      return given(file.getProperty("opa." + key, file.getProperty(key)));
    } catch (IOException | IllegalArgumentException e) {
      throw new BackendSetupException("Cannot read " + FILE + ": " + e.getMessage(), e);
    }
  }

  private static Optional<String> given(@Nullable String value) {
    return Optional.ofNullable(value).map(String::strip).filter(text -> !text.isEmpty());
  }
}
