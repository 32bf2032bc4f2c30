package io.github.opa4j.backend.internal.server;

import com.github.tomakehurst.wiremock.http.Request;
import io.github.opa4j.backend.internal.odata.value.Percent;
import java.util.regex.Pattern;

/** The parts of URLs. */
public final class UrlPaths {
  private static final Pattern LOOPBACK_ORIGIN =
      Pattern.compile("https?://(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?");

  private UrlPaths() {}

  /** Whether an {@code Origin} header is that of a page from this machine. */
  public static boolean isLoopbackOrigin(String origin) {
    return LOOPBACK_ORIGIN.matcher(origin).matches();
  }

  /** The URL up to its query. */
  public static String withoutQuery(String url) {
    int query = url.indexOf('?');
    return query < 0 ? url : url.substring(0, query);
  }

  /** The decoded path of a request. */
  public static String of(Request request) {
    return Percent.decode(withoutQuery(request.getUrl()));
  }
}
