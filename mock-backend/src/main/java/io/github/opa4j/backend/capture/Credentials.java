package io.github.opa4j.backend.capture;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.opa4j.backend.BackendSetupException;
import io.github.opa4j.backend.internal.odata.json.Json;
import io.github.opa4j.backend.internal.odata.value.Percent;
import java.util.Base64;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The headers that log in, and the secrets in them, which a server may echo. */
final class Credentials {
  /** A shorter text, such as a cookie's "true", would be found in data by chance. */
  private static final int TELLTALE_LENGTH = 8;

  private final Map<String, String> headers = new HashMap<>();
  private final Set<String> secrets = new TreeSet<>(
      Comparator.comparing(String::length).reversed().thenComparing(Comparator.naturalOrder()));
  private String password = "";

  void basic(String user, String password) {
    this.password = password;
    secrets.add(password);
    authorize(
        "Basic ", Base64.getEncoder().encodeToString((user + ":" + password).getBytes(UTF_8)));
  }

  void bearer(String token) {
    authorize("Bearer ", token.strip().replaceFirst("(?i)^Bearer ", ""));
  }

  void cookies(String header) {
    String cookies = header.strip().replaceFirst("(?i)^Cookie: *", "");
    put("Cookie", cookies);
    Stream.of(cookies.split(";", -1))
        .map(cookie -> cookie.substring(cookie.indexOf('=') + 1).strip())
        .forEach(secrets::add);
  }

  Map<String, String> headers() {
    return headers;
  }

  /** A message without any secret. */
  String hide(String message) {
    String hidden = hideInFile(message);
    return password.isEmpty()
        ? hidden
        : hidden.replaceAll("(?<!\\w)" + Pattern.quote(password) + "(?!\\w)", "***");
  }

  /** A file's text without the secrets that cannot be there by chance. */
  String hideInFile(String text) {
    String hidden = text;
    for (String secret : secrets) {
      String json = Json.write(secret);
      hidden = secret.length() < TELLTALE_LENGTH
          ? hidden
          : hidden
              .replace(json.substring(1, json.length() - 1), "***")
              .replace(secret, "***")
              .replace(Percent.encode(secret), "***");
    }
    return hidden;
  }

  private void authorize(String scheme, String secret) {
    if (headers.containsKey("Authorization")) {
      throw new BackendSetupException("Log in with a user or with a token, not with both");
    }
    put("Authorization", scheme + secret);
    secrets.add(secret);
  }

  /** The HTTP client's own complaint would quote the value. */
  private void put(String name, String value) {
    if (!value.matches("[ -~]*")) {
      throw new BackendSetupException(
          "The " + name + " header would hold a line break or a character outside ASCII");
    }
    headers.put(name, value);
  }
}
