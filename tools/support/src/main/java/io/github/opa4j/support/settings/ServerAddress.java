package io.github.opa4j.support.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The address of a server, with its log-in kept apart so that no message can show it.
 *
 * @param uri without the log-in
 * @param logIn {@code user:password}, a token alone, or ""
 */
public record ServerAddress(URI uri, String logIn) {
  public static final Format<ServerAddress> FORMAT = new Format<>(
      "an address that starts with http:// or https://, with any / in its password written as %2F",
      ServerAddress::parse);

  private static final Pattern PARTS = Pattern.compile("(?i)(https?://)(?:([^/]*)@)?(\\S+)");

  /** Returns nothing for a text that is no such address. */
  public static Optional<ServerAddress> parse(String text) {
    Matcher parts = PARTS.matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    try {
      URI uri = new URI(parts.group(1).toLowerCase(Locale.ROOT) + parts.group(3));
      // A name with an underscore, as Docker makes them, has an authority but no host.
      boolean named = uri.getHost() != null
          || Objects.toString(uri.getAuthority(), "").matches("[\\w.-]+(:\\d+)?");
      return named
          ? Optional.of(new ServerAddress(uri, decoded(Objects.toString(parts.group(2), ""))))
          : Optional.empty();
    } catch (URISyntaxException e) {
      return Optional.empty();
    }
  }

  private static String decoded(String text) {
    return URLDecoder.decode(
        text.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8);
  }

  /** Returns it with its log-in, for an API that takes a {@code URI}. */
  public URI withLogIn() {
    String encoded = URLEncoder.encode(logIn, UTF_8).replace("+", "%20").replace("%3A", ":");
    return logIn.isEmpty()
        ? uri
        : URI.create(uri.toString().replaceFirst("//", "//" + encoded + "@"));
  }

  /** Returns the value of the header that logs in. */
  public Optional<String> authorization() {
    return logIn.isEmpty() ? Optional.empty() : Optional.of("Basic " + encodedLogIn());
  }

  /** Returns what a server's answer must not be allowed to repeat. */
  public List<String> secrets() {
    return logIn.isEmpty()
        ? List.of()
        : List.of(logIn.replaceFirst("^[^:]*:(?=.)|:$", ""), encodedLogIn());
  }

  private String encodedLogIn() {
    String pair = logIn.contains(":") ? logIn : logIn + ":";
    return Base64.getEncoder().encodeToString(pair.getBytes(UTF_8));
  }

  /** Returns it without log-in and query. */
  @Override
  public String toString() {
    return uri.getScheme() + "://" + uri.getRawAuthority() + uri.getRawPath();
  }
}
