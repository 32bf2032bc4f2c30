package io.github.opa4j.spi;

import java.nio.charset.StandardCharsets;

/** A file or text for the report, given to {@link io.github.opa4j.Opa#addToReport}. */
public final class Artifact {
  private final String name;
  private final String mediaType;
  private final byte[] content;

  private Artifact(String name, String mediaType, byte[] content) {
    this.name = name;
    this.mediaType = mediaType;
    this.content = content;
  }

  /** Takes any bytes. A report shows pictures, masks text, JSON and XML, and offers all else to save. */
  public static Artifact of(String name, String mediaType, byte[] content) {
    return new Artifact(name, mediaType, content.clone());
  }

  /** Takes plain text. */
  public static Artifact text(String name, String text) {
    return new Artifact(name, "text/plain", text.getBytes(StandardCharsets.UTF_8));
  }

  /** Returns its caption. */
  public String name() {
    return name;
  }

  /** Returns its type, such as {@code image/png}. */
  public String mediaType() {
    return mediaType;
  }

  /** Returns a copy of its bytes. Text is in UTF-8. */
  public byte[] content() {
    return content.clone();
  }
}
