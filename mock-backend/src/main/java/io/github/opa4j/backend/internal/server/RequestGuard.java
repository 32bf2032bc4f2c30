package io.github.opa4j.backend.internal.server;

import java.io.IOException;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import wiremock.jakarta.servlet.ServletException;
import wiremock.jakarta.servlet.http.HttpServletRequest;
import wiremock.jakarta.servlet.http.HttpServletResponse;
import wiremock.org.eclipse.jetty.server.Request;
import wiremock.org.eclipse.jetty.server.handler.HandlerWrapper;

/** Turns away what other sites send, and what WireMock would read whole or answer with 500. */
final class RequestGuard extends HandlerWrapper {
  private static final int MAX_BODY_MIB = 64;
  private static final Pattern BROKEN_ESCAPE = Pattern.compile("%(?!\\p{XDigit}{2})");

  private final OwnOrigin own;
  private final Supplier<Site> site;

  RequestGuard(OwnOrigin own, Supplier<Site> site) {
    this.own = own;
    this.site = site;
  }

  @Override
  public void handle(
      String target, Request base, HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    if (request.getContentLengthLong() > MAX_BODY_MIB * 1024L * 1024) {
      refuse(base, response, 413, "A request's body may have " + MAX_BODY_MIB + " MiB at most");
    } else if (BROKEN_ESCAPE.matcher(base.getHttpURI().getPathQuery()).find()) {
      refuse(base, response, 400, "A % in a URL needs two hex digits after it; write % as %25");
    } else if (isForeign(target, request)) {
      refuse(
          base,
          response,
          403,
          "This route takes no request from another site or under another host name. Call it at "
              + own.name());
    } else {
      try {
        super.handle(target, base, request, response);
      } catch (AssertionError e) {
        site.get().assertionFailed(e);
        throw e;
      }
    }
  }

  /** An app from another local port may ask what is held, as it may use the services. */
  private boolean isForeign(String target, HttpServletRequest request) {
    boolean admin = target.matches("(?s)/+__admin(/.*)?");
    if (!admin && !target.matches("(?s)" + Site.OWN_PATH + "(held|taken/.*)")) {
      return false;
    }
    String host = request.getHeader("Host");
    String origin = request.getHeader("Origin");
    // What a link, an image or a frame loads has no Origin.
    boolean embedded = origin == null && "cross-site".equals(request.getHeader("Sec-Fetch-Site"));
    boolean welcome = own.isOrigin(origin, host, request.getLocalPort())
        || (!admin && origin != null && UrlPaths.isLoopbackOrigin(origin));
    return embedded || !welcome || !own.isHost(host);
  }

  private static void refuse(Request base, HttpServletResponse response, int status, String reason)
      throws IOException {
    base.setHandled(true);
    response.setStatus(status);
    response.setContentType("text/plain;charset=utf-8");
    response.getWriter().print(reason);
  }
}
