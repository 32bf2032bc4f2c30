package io.github.opa4j.backend;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * An HTTP answer that an {@link ODataHandler} returns to have it sent as it is, such as a file. With
 * a status of 400 or more, the call's changes are undone. Immutable.
 */
public final class RawAnswer {
  private final int status;
  private final Map<String, String> headers;
  private final byte[] body;

  private RawAnswer(int status, Map<String, String> headers, byte[] body) {
    this.status = status;
    this.headers = Collections.unmodifiableMap(headers);
    this.body = body;
  }

  /**
   * An answer with these bytes.
   *
   * @param status 200 to 599
   */
  public static RawAnswer of(int status, String contentType, byte[] body) {
    if (status < 200 || status > 599) {
      throw new IllegalArgumentException("An answer's status is 200 to 599, not " + status);
    }
    return new RawAnswer(status, Map.of(), body.clone()).withHeader("Content-Type", contentType);
  }

  /** An answer with this text, in UTF-8. */
  public static RawAnswer of(int status, String contentType, String body) {
    return of(status, contentType, body.getBytes(UTF_8));
  }

  /** This answer with one more header. The server sets the length itself. */
  public RawAnswer withHeader(String name, String value) {
    if (!name.matches("(?i)(?!content-length$|transfer-encoding$)[\\w-]+")
        || !value.matches("\\P{Cntrl}*")) {
      throw new IllegalArgumentException("An answer cannot have the header " + name + ": " + value);
    }
    Map<String, String> more = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    more.putAll(headers);
    more.put(name, value);
    return new RawAnswer(status, more, body);
  }

  /** The HTTP status. */
  public int status() {
    return status;
  }

  /** The headers, looked up without regard to case. */
  public Map<String, String> headers() {
    return headers;
  }

  /** A copy of the body. */
  public byte[] body() {
    return body.clone();
  }
}
