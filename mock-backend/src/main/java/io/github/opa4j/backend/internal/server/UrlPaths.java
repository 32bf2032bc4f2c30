package io.github.opa4j.backend.internal.server;

import com.github.tomakehurst.wiremock.http.Request;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;

/** The path part of URLs. */
public final class UrlPaths {
  private UrlPaths() {}

  /** The URL up to its query. */
  public static String withoutQuery(String url) {
    int query = url.indexOf('?');
    return query < 0 ? url : url.substring(0, query);
  }

  /** The decoded path of a request. */
  public static String of(Request request) {
    return decode(withoutQuery(request.getUrl()));
  }

  /** Resolves percent escapes. Text with a broken escape stays as it is. */
  public static String decode(String path) {
    try {
      return URLDecoder.decode(path.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException e) {
      return path;
    }
  }
}
