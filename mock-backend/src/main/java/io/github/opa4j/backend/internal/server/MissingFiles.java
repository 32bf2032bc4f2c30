package io.github.opa4j.backend.internal.server;

import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import com.github.tomakehurst.wiremock.core.Admin;
import com.github.tomakehurst.wiremock.extension.Extensions;
import com.github.tomakehurst.wiremock.http.Request;
import com.github.tomakehurst.wiremock.http.ResponseDefinition;
import com.github.tomakehurst.wiremock.stubbing.ServeEvent;
import com.github.tomakehurst.wiremock.verification.notmatched.PlainTextStubNotMatchedRenderer;
import java.util.regex.Pattern;

/** Words the 404 for a file, where WireMock would speak of stubs. The request stays unmatched. */
final class MissingFiles extends PlainTextStubNotMatchedRenderer {
  private static final Pattern FILE =
      Pattern.compile("(?i)/.*\\.(m?js|json|xml|html?|css|png|jpe?g|gif|svg|webp|ico|woff2?|ttf)");

  MissingFiles(Extensions extensions) {
    super(extensions);
  }

  @Override
  public ResponseDefinition render(Admin admin, ServeEvent event) {
    Request request = event.getRequest();
    String path = UrlPaths.of(request);
    if (!AssetHandler.isRead(request.getMethod().getName())
        || !FILE.matcher(path).matches()) {
      return super.render(admin, event);
    }
    return new ResponseDefinitionBuilder()
        .withStatus(404)
        .withHeader("Content-Type", "text/plain;charset=utf-8")
        .withBody("Neither the app nor UI5 has " + path.substring(1))
        .build();
  }
}
