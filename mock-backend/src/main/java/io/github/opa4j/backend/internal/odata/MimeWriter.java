package io.github.opa4j.backend.internal.odata;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Collects a multipart body in pieces, so that large answers are copied only once. */
final class MimeWriter {
  private final List<byte[]> pieces = new ArrayList<>();

  static Map<String, String> multipart(String boundary) {
    return Map.of("Content-Type", "multipart/mixed; boundary=" + boundary);
  }

  MimeWriter line(String text) {
    return bytes((text.replaceAll("[\\r\\n]", " ") + "\r\n").getBytes(ISO_8859_1));
  }

  /** Writes headers, and the empty line after them. */
  MimeWriter headers(Map<String, String> headers) {
    headers.forEach((name, value) -> line(name + ": " + value));
    return line("");
  }

  MimeWriter bytes(byte[] piece) {
    pieces.add(piece);
    return this;
  }

  byte[] toBytes() {
    ByteBuffer all =
        ByteBuffer.allocate(pieces.stream().mapToInt(piece -> piece.length).sum());
    pieces.forEach(all::put);
    return all.array();
  }
}
