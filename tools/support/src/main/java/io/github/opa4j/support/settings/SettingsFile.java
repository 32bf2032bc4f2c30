package io.github.opa4j.support.settings;

import io.github.opa4j.support.text.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Properties;

/** Reads {@code opa.properties}, in whichever encoding an editor has saved it. */
final class SettingsFile {
  static final String NAME = "opa.properties";

  private SettingsFile() {}

  static Properties find() {
    Path local = Path.of(NAME);
    ClassLoader loader = Objects.requireNonNullElse(
        Thread.currentThread().getContextClassLoader(), SettingsFile.class.getClassLoader());
    try (InputStream in = Files.isRegularFile(local)
        ? Files.newInputStream(local)
        : loader.getResourceAsStream(NAME)) {
      return parse(in == null ? new byte[0] : in.readAllBytes());
    } catch (IOException e) {
      throw new BadSetting("Could not read " + NAME + ": " + e, e);
    }
  }

  static Properties parse(byte[] bytes) throws IOException {
    Properties properties = new Properties();
    try {
      properties.load(new StringReader(TextFiles.decode(bytes)));
    } catch (IllegalArgumentException e) {
      throw new BadSetting(
          NAME + " has a backslash before a u. Write paths with / or with two backslashes.", e);
    }
    return properties;
  }
}
