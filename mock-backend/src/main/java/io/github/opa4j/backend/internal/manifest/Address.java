package io.github.opa4j.backend.internal.manifest;

import io.github.opa4j.backend.internal.odata.value.Percent;
import io.github.opa4j.backend.internal.server.UrlPaths;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where on the backend a URI of the manifest ends up.
 *
 * @param uri as it was written
 * @param segments of the local path: decoded, and without parameters such as {@code ;v=2}
 * @param external the URI without scheme, query and trailing slash, if it names another host
 */
public record Address(
    String uri, List<String> segments, @Nullable String external) {
  private static final Pattern EXTERNAL = Pattern.compile("(?i)(?:https?:)?(//[^/]+)(.*)");

  /** Resolves a URI against the folder of its manifest, such as {@code ""} or {@code "reuse/"}. */
  public static Address of(String uri, String folder) {
    String path = UrlPaths.withoutQuery(uri.strip());
    Matcher external = EXTERNAL.matcher(path);
    if (!external.matches()) {
      return new Address(uri, segments(path.startsWith("/") ? path : folder + path), null);
    }
    String root = external.group(1) + external.group(2).replaceFirst("(;[^/]*)?/*$", "");
    Address address = new Address(uri, segments(external.group(2)), root);
    return address.segments.isEmpty() ? address.belowHostName() : address;
  }

  /** The same under a path that begins with the host's name, to keep two hosts apart. */
  Address belowHostName() {
    return external == null ? this : new Address(uri, segments(external), external);
  }

  /** The URI without a query that a reference leads to from a document directly below this one. */
  public String resolve(String reference) {
    String target = UrlPaths.withoutQuery(reference.strip());
    if (EXTERNAL.matcher(target).matches()) {
      return target;
    }
    String host = host();
    String base = external == null ? path() : external.substring(host.length());
    return host + "/"
        + String.join("/", withoutDots(target.startsWith("/") ? target : base + "/" + target));
  }

  /** Two slashes and the other host that it names; else empty. */
  public String host() {
    return external == null ? "" : external.replaceFirst("(?<=[^/])/.*", "");
  }

  /** The decoded segment parameters, such as {@code ;ps='a';va='b'}; else empty. */
  public String parameters() {
    return Percent.decode(UrlPaths.withoutQuery(uri))
        .replaceFirst("^[^;]*", "")
        .replaceFirst("/+$", "");
  }

  /** The local path, with a leading slash and no trailing one. */
  public String path() {
    return segments.isEmpty() ? "" : "/" + String.join("/", segments);
  }

  /** Where the root ends in a request's undecoded path, if that is the root or below it. */
  public OptionalInt endIn(String path) {
    OptionalInt end = endIn(path, 0);
    // Older UI5 versions and plain code resolve a relative URI against the page, not the manifest.
    boolean relative = external == null && !uri.startsWith("/");
    for (int at = path.indexOf('/', 1);
        relative && end.isEmpty() && at > 0;
        at = path.indexOf('/', at + 1)) {
      end = endIn(path, at);
    }
    return end;
  }

  private OptionalInt endIn(String path, int start) {
    int at = start;
    for (String segment : segments) {
      while (path.startsWith("/", at)) {
        at++;
      }
      int end = path.indexOf('/', at) < 0 ? path.length() : path.indexOf('/', at);
      if (!plain(path.substring(at, end)).equals(segment)) {
        return OptionalInt.empty();
      }
      at = end;
    }
    return OptionalInt.of(at);
  }

  static List<String> segments(String path) {
    return withoutDots(path).stream().map(Address::plain).toList();
  }

  private static List<String> withoutDots(String path) {
    List<String> segments = new ArrayList<>();
    for (String segment : path.split("/", -1)) {
      if (segment.equals("..") && !segments.isEmpty()) {
        segments.remove(segments.size() - 1);
      } else if (!segment.matches("\\.{0,2}")) {
        segments.add(segment);
      }
    }
    return List.copyOf(segments);
  }

  private static String plain(String segment) {
    int parameters = segment.indexOf(';');
    return Percent.decode(parameters < 0 ? segment : segment.substring(0, parameters));
  }
}
