package io.github.opa4j.backend.internal.server;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/** A file, or a like answer to a GET, ready to be sent. */
public final class Asset {
  private final int status;
  private final Map<String, String> headers;
  private final byte[] body;

  private Asset(int status, Map<String, String> headers, byte[] body) {
    this.status = status;
    this.headers = headers;
    this.body = body;
  }

  /** A file that the browser asks about each time. Its tag is its content's, so never stale. */
  public static Asset revalidated(String contentType, byte[] body) {
    CRC32 one = new CRC32();
    CRC32C other = new CRC32C();
    one.update(body);
    other.update(body);
    String tag = '"' + Long.toHexString((one.getValue() << 32) | other.getValue()) + '"';
    return new Asset(
        200, Map.of("Content-Type", contentType, "Cache-Control", "no-cache", "ETag", tag), body);
  }

  /** An answer that the browser does not keep. */
  public static Asset uncached(int status, String contentType, String body) {
    return new Asset(
        status,
        Map.of("Content-Type", contentType, "Cache-Control", "no-store"),
        body.getBytes(StandardCharsets.UTF_8));
  }

  /** Another server's answer, passed on. */
  public static Asset relayed(int status, Map<String, String> headers, byte[] body) {
    return new Asset(status, headers, body);
  }

  /** A 404 that says why. */
  public static Asset missing(String reason) {
    return uncached(404, "text/plain;charset=utf-8", reason);
  }

  /** The same, but the browser may keep it without asking again, unless it is an error. */
  public Asset immutable() {
    return status != 200 ? this : with("Cache-Control", "max-age=86400, immutable");
  }

  /** The same with one more header. */
  public Asset with(String name, String value) {
    Map<String, String> more = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    more.putAll(headers);
    more.put(name, value);
    return new Asset(status, more, body);
  }

  /** The HTTP status. */
  public int status() {
    return status;
  }

  Map<String, String> headers() {
    return headers;
  }

  byte[] body() {
    return body;
  }
}
