package io.github.opa4j.support.settings;

import io.github.opa4j.support.text.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Properties;

/** Reads {@code opa.properties}, in whichever encoding an editor has saved it. */
final class SettingsFile {
  static final String NAME = "opa.properties";

  private SettingsFile() {}

  static Properties find(List<Key<?>> keys) {
    Path local = Path.of(NAME);
    ClassLoader loader = Objects.requireNonNullElse(
        Thread.currentThread().getContextClassLoader(), SettingsFile.class.getClassLoader());
    try (InputStream in = Files.isRegularFile(local)
        ? Files.newInputStream(local)
        : loader.getResourceAsStream(NAME)) {
      return parse(in == null ? new byte[0] : in.readAllBytes(), keys);
    } catch (IOException e) {
      throw new BadSetting("Could not read " + NAME + ": " + e, e);
    }
  }

  static Properties parse(byte[] bytes, List<Key<?>> keys) throws IOException {
    Properties properties = new Properties();
    properties.load(new StringReader(Backslashes.mend(TextFiles.decode(bytes), keys)));
    return properties;
  }
}
