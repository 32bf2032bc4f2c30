package io.github.opa4j.backend.internal.server;

import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import com.github.tomakehurst.wiremock.extension.ResponseDefinitionTransformerV2;
import com.github.tomakehurst.wiremock.extension.ResponseTransformerV2;
import com.github.tomakehurst.wiremock.http.HttpHeader;
import com.github.tomakehurst.wiremock.http.HttpHeaders;
import com.github.tomakehurst.wiremock.http.Request;
import com.github.tomakehurst.wiremock.http.Response;
import com.github.tomakehurst.wiremock.http.ResponseDefinition;
import com.github.tomakehurst.wiremock.stubbing.ServeEvent;
import io.github.opa4j.backend.MockBackend;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Lets the site answer what no stub matches. Unlike a catch-all stub, it yields to stubs of any
 * priority and outlives {@code resetAll()}.
 */
final class SiteTransformer implements ResponseDefinitionTransformerV2, ResponseTransformerV2 {
  private final Supplier<Site> site;

  SiteTransformer(Supplier<Site> site) {
    this.site = site;
  }

  @Override
  public String getName() {
    return MockBackend.PASS_THROUGH;
  }

  @Override
  public boolean applyGlobally() {
    return true;
  }

  @Override
  public ResponseDefinition transform(ServeEvent event) {
    ResponseDefinition stubbed = event.getResponseDefinition();
    if (stubbed.wasConfigured()) {
      return stubbed;
    }
    if (answer(event.getRequest()).isPresent()) {
      return new ResponseDefinitionBuilder().withTransformers(getName()).build();
    }
    return site.get()
        .upstream()
        .map(origin -> new ResponseDefinitionBuilder().proxiedFrom(origin).build())
        .orElse(stubbed);
  }

  @Override
  public Response transform(Response stubbed, ServeEvent event) {
    if (!event.getResponseDefinition().hasTransformer(this)) {
      return Response.Builder.like(stubbed)
          .incrementInitialDelay(site.get().stubDelay().toMillis())
          .build();
    }
    Response own = answer(event.getRequest())
        .map(Supplier::get)
        .orElseGet(() -> response(Asset.missing("Not found")));
    List<HttpHeader> headers = new ArrayList<>(stubbed.getHeaders().all());
    own.getHeaders().all().stream()
        .filter(header -> !stubbed.getHeaders().getHeader(header.key()).isPresent())
        .forEach(headers::add);
    return Response.Builder.like(stubbed)
        .status(own.getStatus())
        .headers(new HttpHeaders(headers))
        .body(own.getBody())
        .fault(own.getFault())
        .build();
  }

  private Optional<Supplier<Response>> answer(Request request) {
    Site current = site.get();
    Optional<Asset> asset = AssetHandler.isRead(request.getMethod().getName())
        ? current.asset(request)
        : Optional.empty();
    return asset.isPresent() ? Optional.of(() -> response(asset.get())) : current.endpoint(request);
  }

  private static Response response(Asset asset) {
    List<HttpHeader> headers = new ArrayList<>();
    // What a stub has touched must not outlive the test in the browser's cache.
    asset
        .with("Cache-Control", "no-store")
        .headers()
        .forEach((name, value) -> headers.add(new HttpHeader(name, value)));
    return Response.response()
        .status(asset.status())
        .headers(new HttpHeaders(headers))
        .body(asset.body())
        .build();
  }
}
