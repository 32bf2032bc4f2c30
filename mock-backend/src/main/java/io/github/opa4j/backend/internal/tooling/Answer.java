package io.github.opa4j.backend.internal.tooling;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Objects;

/** What a development server says to a GET. */
public final class Answer {
  private final int status;
  private final byte[] body;

  Answer(int status, byte[] body) {
    this.status = status;
    this.body = body;
  }

  /** Asks for a path, which is not encoded, below a folder's address. */
  static Answer to(URI folder, String path, Duration timeout) throws IOException {
    String encoded = URLEncoder.encode(path.replaceFirst("^/+", ""), StandardCharsets.UTF_8)
        .replace("+", "%20")
        // Middleware looks for the names of npm packages in the address as it is.
        .replace("%2F", "/")
        .replace("%40", "@")
        .replace("%24", "$")
        .replace("%7E", "~");
    HttpURLConnection connection =
        (HttpURLConnection) URI.create(folder + encoded).toURL().openConnection(Proxy.NO_PROXY);
    int millis = (int) Math.min(timeout.toMillis(), Integer.MAX_VALUE);
    connection.setConnectTimeout(millis);
    connection.setReadTimeout(millis);
    connection.setInstanceFollowRedirects(false);
    connection.setRequestProperty("Accept", "*/*");
    int status = connection.getResponseCode();
    try (InputStream body = Objects.requireNonNullElse(
        status < 400 ? connection.getInputStream() : connection.getErrorStream(),
        InputStream.nullInputStream())) {
      return new Answer(status, body.readAllBytes());
    }
  }

  public int status() {
    return status;
  }

  public byte[] body() {
    return body;
  }

  public String text() {
    return new String(body, StandardCharsets.UTF_8);
  }
}
