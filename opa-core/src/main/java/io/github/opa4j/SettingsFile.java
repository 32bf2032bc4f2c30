package io.github.opa4j;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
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
      throw new SetupException("Could not read " + NAME + ": " + e, e);
    }
  }

  static Properties parse(byte[] bytes) throws IOException {
    Properties properties = new Properties();
    try {
      properties.load(new StringReader(decode(bytes).replaceFirst("^\uFEFF", "")));
    } catch (IllegalArgumentException e) {
      throw new SetupException(
          NAME + " has a backslash before a u. Write paths with / or with two backslashes.", e);
    }
    return properties;
  }

  private static String decode(byte[] bytes) {
    if (bytes.length > 1
        && bytes[0] + bytes[1] == (byte) 0xFE + (byte) 0xFF
        && bytes[0] < 0
        && bytes[1] < 0) {
      return new String(bytes, StandardCharsets.UTF_16);
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      return new String(bytes, StandardCharsets.ISO_8859_1);
    }
  }
}
