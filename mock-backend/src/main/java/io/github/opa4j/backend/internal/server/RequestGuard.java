package io.github.opa4j.backend.internal.server;

import java.io.IOException;
import java.util.regex.Pattern;
import wiremock.jakarta.servlet.ServletException;
import wiremock.jakarta.servlet.http.HttpServletRequest;
import wiremock.jakarta.servlet.http.HttpServletResponse;
import wiremock.org.eclipse.jetty.server.Request;
import wiremock.org.eclipse.jetty.server.handler.HandlerWrapper;

/** Turns away the requests that WireMock would read into memory whole, or answer with 500. */
final class RequestGuard extends HandlerWrapper {
  private static final int MAX_BODY_MIB = 64;
  private static final Pattern BROKEN_ESCAPE = Pattern.compile("%(?!\\p{XDigit}{2})");

  @Override
  public void handle(
      String target, Request base, HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    if (request.getContentLengthLong() > MAX_BODY_MIB * 1024L * 1024) {
      refuse(base, response, 413, "A request's body may have " + MAX_BODY_MIB + " MiB at most");
    } else if (BROKEN_ESCAPE.matcher(base.getHttpURI().getPathQuery()).find()) {
      refuse(base, response, 400, "A % in a URL needs two hex digits after it; write % as %25");
    } else {
      super.handle(target, base, request, response);
    }
  }

  private static void refuse(Request base, HttpServletResponse response, int status, String reason)
      throws IOException {
    base.setHandled(true);
    response.setStatus(status);
    response.setContentType("text/plain;charset=utf-8");
    response.getWriter().print(reason);
  }
}
