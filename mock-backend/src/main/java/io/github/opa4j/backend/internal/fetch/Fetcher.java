package io.github.opa4j.backend.internal.fetch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.opa4j.support.settings.ServerAddress;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/**
 * Gets whole files from a server, or nothing. It uses {@link HttpURLConnection}, which alone
 * honours all of the JVM's proxy settings.
 */
final class Fetcher {
  private static final Duration LONGEST_CONNECT = Duration.ofSeconds(5);
  private static final Duration LONGEST_SILENCE = Duration.ofSeconds(30);
  private static final int MOST_REDIRECTS = 5;
  private static final int MOST_BYTES = 64 << 20;
  private static final Pattern PAGE = Pattern.compile(
      "(?is)[^\\p{Graph}]*+(<\\?xml[^>]*>\\s*)?(<!--.*?-->\\s*)?<(!doctype html|html|head|body)\\b");

  private final ServerAddress address;

  /** A page asks for dozens of files, and each would wait for a silent server anew. */
  private volatile long silentUntil = System.nanoTime();

  /** Says why the server's answer is of no use. */
  static final class Refusal extends IOException {
    private static final long serialVersionUID = 1L;

    Refusal(String reason) {
      super(reason);
    }
  }

  Fetcher(ServerAddress address) {
    this.address = address;
  }

  /** Returns nothing if the server says that it has no such file. */
  Optional<byte[]> get(URI file) throws Refusal {
    if (System.nanoTime() - silentUntil < 0) {
      throw new Refusal("the server does not answer");
    }
    try {
      return follow(file);
    } catch (Refusal e) {
      throw e;
    } catch (SocketTimeoutException e) {
      silentUntil = System.nanoTime() + LONGEST_SILENCE.toNanos();
      throw new Refusal("the server does not answer");
    } catch (IOException | IllegalArgumentException e) {
      // A message may quote a redirect, whose query can hold a ticket.
      throw new Refusal("the connection fails with " + e.toString().replaceAll("\\?\\S+", ""));
    }
  }

  private Optional<byte[]> follow(URI file) throws IOException {
    URI target = file;
    for (int hop = 0; hop <= MOST_REDIRECTS; hop++) {
      HttpURLConnection connection = open(target);
      int status = connection.getResponseCode();
      String location = connection.getHeaderField("Location");
      if (status == 200) {
        return Optional.of(checked(file, target, connection));
      }
      discard(connection);
      if (status == 404 || status == 410) {
        return Optional.empty();
      }
      if (status / 100 != 3 || location == null) {
        throw new Refusal(refusalWith(status, target));
      }
      URI next = target.resolve(location);
      if (!"https".equals(next.getScheme()) && !target.getScheme().equals(next.getScheme())) {
        throw new Refusal(
            "the server redirects from " + target.getScheme() + " to " + next.getScheme());
      }
      target = next;
    }
    throw new Refusal("the server redirects more than " + MOST_REDIRECTS + " times");
  }

  private String refusalWith(int status, URI target) {
    return switch (status) {
      case 401 ->
        address.logIn().isEmpty()
            ? "the server needs a log-in, as in https://USER:PASSWORD@host/"
            : "the server does not accept the log-in";
      case 407 ->
        "the proxy needs a log-in that it accepts, in http.proxyUser and http.proxyPassword"
            + (target.getScheme().equals("https")
                ? ", which Java sends for https only with -Djdk.http.auth.tunneling.disabledSchemes="
                : "");
      default -> "the server answers " + status;
    };
  }

  private HttpURLConnection open(URI target) throws IOException {
    HttpURLConnection connection = (HttpURLConnection) target.toURL().openConnection();
    connection.setConnectTimeout((int) LONGEST_CONNECT.toMillis());
    connection.setReadTimeout((int) LONGEST_SILENCE.toMillis());
    connection.setInstanceFollowRedirects(false);
    connection.setUseCaches(false);
    connection.setRequestProperty("Accept", "*/*");
    connection.setRequestProperty("Accept-Encoding", "gzip");
    ProxyLogIn.forScheme(target.getScheme()).ifPresent(connection::setAuthenticator);
    if (isOwn(target)) {
      address
          .authorization()
          .ifPresent(value -> connection.setRequestProperty("Authorization", value));
    }
    return connection;
  }

  /** The log-in goes to no other server. A redirect can only have raised the scheme to https. */
  private boolean isOwn(URI target) {
    return address.uri().getRawAuthority().equalsIgnoreCase(target.getRawAuthority());
  }

  private byte[] checked(URI file, URI target, HttpURLConnection connection) throws IOException {
    byte[] body = bodyOf(connection);
    boolean hasEnd = connection.getContentLengthLong() >= 0
        || isZipped(connection)
        || connection.getHeaderField("Transfer-Encoding") != null;
    // Without a marked end, only a second reading shows that the first was not cut short.
    if (!hasEnd && !Arrays.equals(body, bodyOf(open(target)))) {
      throw new Refusal("the answer breaks off");
    }
    String name = file.getPath().substring(file.getPath().lastIndexOf('/'));
    String start = new String(body, 0, Math.min(body.length, 1000), ISO_8859_1);
    boolean labelled = Objects.toString(connection.getContentType(), "").startsWith("text/html");
    boolean isPage = PAGE.matcher(start).lookingAt()
        || (labelled && !name.matches(".*\\.(xml|svg|library)") && start.strip().startsWith("<"));
    if (name.matches(".*\\.html?") ? !target.getPath().endsWith(name) : isPage) {
      throw new Refusal(
          "the server answers with a web page instead, such as a log-in or error page");
    }
    return body;
  }

  private static byte[] bodyOf(HttpURLConnection connection) throws IOException {
    byte[] body = limited(connection.getInputStream());
    if (body.length < connection.getContentLengthLong()) {
      throw new Refusal("the answer breaks off");
    }
    return isZipped(connection) && body.length > 0
        ? limited(new GZIPInputStream(new ByteArrayInputStream(body)))
        : body;
  }

  private static boolean isZipped(HttpURLConnection connection) {
    return "gzip".equalsIgnoreCase(connection.getContentEncoding());
  }

  private static byte[] limited(InputStream stream) throws IOException {
    try (stream) {
      byte[] bytes = stream.readNBytes(MOST_BYTES);
      if (stream.read() >= 0) {
        throw new Refusal("the file is larger than " + (MOST_BYTES >> 20) + " MiB");
      }
      return bytes;
    }
  }

  /** Lets the connection serve the next request. */
  private static void discard(HttpURLConnection connection) throws IOException {
    InputStream rest = connection.getResponseCode() < 400
        ? connection.getInputStream()
        : connection.getErrorStream();
    if (rest != null) {
      rest.close();
    }
  }
}
