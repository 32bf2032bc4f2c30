package io.github.opa4j.backend.internal.server;

import com.github.tomakehurst.wiremock.http.Request;
import com.github.tomakehurst.wiremock.jetty.DefaultMultipartRequestConfigurer;
import com.github.tomakehurst.wiremock.jetty11.Jetty11HttpUtils;
import com.github.tomakehurst.wiremock.servlet.WireMockHttpServletRequestAdapter;
import com.github.tomakehurst.wiremock.stubbing.StubMapping;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import wiremock.jakarta.servlet.ServletException;
import wiremock.jakarta.servlet.http.HttpServletRequest;
import wiremock.jakarta.servlet.http.HttpServletResponse;
import wiremock.org.eclipse.jetty.server.handler.HandlerWrapper;

/** Sends files ahead of WireMock, which keeps them quick and out of its journal. */
final class AssetHandler extends HandlerWrapper {
  private final Supplier<Site> site;
  private final Supplier<List<StubMapping>> stubs;

  AssetHandler(Supplier<Site> site, Supplier<List<StubMapping>> stubs) {
    this.site = site;
    this.stubs = stubs;
  }

  @Override
  public void handle(
      String target,
      wiremock.org.eclipse.jetty.server.Request base,
      HttpServletRequest request,
      HttpServletResponse response)
      throws IOException, ServletException {
    Optional<Asset> asset = isRead(request.getMethod()) && !target.startsWith("/__admin")
        ? unstubbedAsset(request)
        : Optional.empty();
    if (asset.isPresent()) {
      base.setHandled(true);
      send(asset.get(), request, response);
    } else {
      super.handle(target, base, request, response);
    }
  }

  static boolean isRead(String method) {
    return method.equals("GET") || method.equals("HEAD");
  }

  private Optional<Asset> unstubbedAsset(HttpServletRequest servletRequest) {
    Request request = new WireMockHttpServletRequestAdapter(
        servletRequest,
        new DefaultMultipartRequestConfigurer(),
        null,
        false,
        new Jetty11HttpUtils());
    boolean stubbed = !request.getUrl().startsWith(Site.OWN_PATH)
        && stubs.get().stream()
            .anyMatch(stub -> stub.getRequest().match(request).isExactMatch());
    return stubbed ? Optional.empty() : site.get().asset(request);
  }

  private static void send(Asset asset, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    asset.headers().forEach(response::setHeader);
    String tag = asset.headers().get("ETag");
    if (tag != null && tag.equals(request.getHeader("If-None-Match"))) {
      response.setStatus(304);
      return;
    }
    response.setStatus(asset.status());
    response.setContentLength(asset.body().length);
    response.getOutputStream().write(asset.body());
  }
}
