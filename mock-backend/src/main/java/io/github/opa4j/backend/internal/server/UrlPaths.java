package io.github.opa4j.backend.internal.server;

import com.github.tomakehurst.wiremock.http.Request;
import io.github.opa4j.backend.internal.odata.value.Percent;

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
    return Percent.decode(withoutQuery(request.getUrl()));
  }
}
