package io.github.opa4j.backend.internal.server;

import com.github.tomakehurst.wiremock.core.Options;
import com.github.tomakehurst.wiremock.http.AdminRequestHandler;
import com.github.tomakehurst.wiremock.http.HttpServer;
import com.github.tomakehurst.wiremock.http.HttpServerFactory;
import com.github.tomakehurst.wiremock.http.Request;
import com.github.tomakehurst.wiremock.http.RequestHandler;
import com.github.tomakehurst.wiremock.http.RequestIdDecorator;
import com.github.tomakehurst.wiremock.http.StubRequestHandler;
import com.github.tomakehurst.wiremock.jetty11.Jetty11HttpServer;
import com.github.tomakehurst.wiremock.stubbing.StubMapping;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import wiremock.org.eclipse.jetty.server.Handler;
import wiremock.org.eclipse.jetty.servlet.ServletContextHandler;

/** WireMock's Jetty, with a guard and the site's files in front of it. */
final class SiteJetty implements HttpServerFactory {
  private final Supplier<Site> site;
  private final Supplier<List<StubMapping>> stubs;

  private final OwnOrigin own;

  SiteJetty(Supplier<Site> site, Supplier<List<StubMapping>> stubs, OwnOrigin own) {
    this.own = own;
    this.site = site;
    this.stubs = stubs;
  }

  @Override
  public HttpServer buildHttpServer(
      Options options, AdminRequestHandler admin, StubRequestHandler stubHandler) {
    return new Jetty11HttpServer(options, admin, stubHandler) {
      @Override
      protected Handler createHandler(
          Options options, AdminRequestHandler admin, StubRequestHandler stubHandler) {
        AssetHandler assets = new AssetHandler(site, stubs);
        assets.setHandler(super.createHandler(options, admin, stubHandler));
        RequestGuard guard = new RequestGuard(own, site);
        guard.setHandler(assets);
        return guard;
      }

      @Override
      protected void decorateMockServiceContextAfterConfig(ServletContextHandler context) {
        RequestHandler handler = (request, responder, event) -> {
          try {
            stubHandler.handle(new UnsplitBatch(request), responder, event);
          } catch (AssertionError e) {
            site.get().assertionFailed(e);
            throw e;
          }
        };
        context.setAttribute(StubRequestHandler.class.getName(), handler);
      }
    };
  }

  /** WireMock would parse a $batch as a form, for nothing, and answer a broken one with 500. */
  private static final class UnsplitBatch extends RequestIdDecorator {
    UnsplitBatch(Request request) {
      super(request, request.getId());
    }

    @Override
    public @Nullable Collection<Part> getParts() {
      return isMultipart() && getHeader("Content-Type").contains("form-data")
          ? super.getParts()
          : null;
    }
  }
}
