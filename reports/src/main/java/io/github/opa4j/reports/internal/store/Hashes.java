package io.github.opa4j.reports.internal.store;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Names that follow from content. */
public final class Hashes {
  private Hashes() {}

  public static byte[] sha256(byte[] content) {
    try {
      return MessageDigest.getInstance("SHA-256").digest(content);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JVM has SHA-256", e);
    }
  }

  public static String hex(byte[] content, int digits) {
    return HexFormat.of().formatHex(sha256(content)).substring(0, digits);
  }
}
