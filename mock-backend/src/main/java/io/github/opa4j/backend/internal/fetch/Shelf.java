package io.github.opa4j.backend.internal.fetch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.opa4j.backend.BackendSetupException;
import io.github.opa4j.support.process.Moves;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/**
 * A folder of answers that many processes may share. An entry is named by the hash of its key, so no
 * key leads elsewhere. One that is damaged or half written counts as absent.
 */
record Shelf(Path folder) {
  private static final Pattern HEAD = Pattern.compile("(200|404) (\\d{1,15}) (\\d{1,10})\n");

  /** Has no content if the server had no such file. */
  record Entry(Optional<byte[]> content, Instant fetched) {}

  Optional<Entry> read(String key) {
    try {
      byte[] bytes = Files.readAllBytes(fileOf(key));
      Matcher head = HEAD.matcher(new String(bytes, 0, Math.min(bytes.length, 40), ISO_8859_1));
      if (!head.lookingAt()) {
        return Optional.empty();
      }
      byte[] body = Arrays.copyOfRange(bytes, head.end(), bytes.length);
      return checksum(body) != Long.parseLong(head.group(3))
          ? Optional.empty()
          : Optional.of(new Entry(
              Optional.of(body).filter(any -> head.group(1).equals("200")),
              Instant.ofEpochMilli(Long.parseLong(head.group(2)))));
    } catch (IOException absent) {
      return Optional.empty();
    }
  }

  void write(String key, Entry entry) {
    byte[] body = entry.content().orElse(new byte[0]);
    String head = (entry.content().isPresent() ? 200 : 404) + " "
        + entry.fetched().toEpochMilli() + " " + checksum(body) + "\n";
    Path draft = folder.resolve(UUID.randomUUID() + ".part");
    try {
      Files.createDirectories(folder);
      try (OutputStream out = Files.newOutputStream(draft)) {
        out.write(head.getBytes(ISO_8859_1));
        out.write(body);
      }
      Moves.replace(draft, fileOf(key));
    } catch (IOException e) {
      boolean unused = draft.toFile().delete();
      // A cache may be read-only.
      if (read(key).isEmpty()) {
        throw new BackendSetupException(
            "Cannot write UI5's cache " + folder + ": " + e
                + ". Name another folder in opa.ui5Cache",
            e);
      }
    }
  }

  Path fileOf(String key) {
    return folder.resolve(hash(key));
  }

  static String hash(String text) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
      return HexFormat.of().formatHex(digest, 0, 12);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JVM has SHA-256", e);
    }
  }

  private static long checksum(byte[] body) {
    CRC32 sum = new CRC32();
    sum.update(body);
    return sum.getValue();
  }
}
