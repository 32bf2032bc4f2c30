package io.github.opa4j.backend;

import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.notFound;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.urlMatching;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;

@MockApp("apps/plain")
class ServingTest {

  @Test
  void servesUi5UnderAnyResourcesPathOutsideTheJournal(MockBackend backend) {
    for (String path :
        new String[] {"resources", "a/b/resources", "resources/sap-ui-cachebuster", "resources/~1~"
        }) {
      HttpResponse<String> core = Http.get(backend.url(path + "/sap-ui-core.js"));
      assertThat(core.body()).contains("sap.ui.define");
      assertThat(Http.header(core, "Cache-Control")).contains("immutable");
    }
    assertThat(Http.get(backend.appUrl()).body()).contains("src=\"/resources/sap-ui-core.js\"");
    assertThat(Http.get(backend.url("i18n/i18n_en.properties")).statusCode()).isEqualTo(404);
    assertThat(backend.wireMock().getAllServeEvents()).isEmpty();
  }

  @Test
  void journalsWhatNobodyAnswers(MockBackend backend) {
    assertThat(Http.get(backend.url("api/users")).statusCode()).isEqualTo(404);
    assertThat(backend.wireMock().findAllUnmatchedRequests()).hasSize(1);
  }

  @Test
  void stubsWinOverFilesUntilTheReset(MockBackend backend) {
    backend
        .wireMock()
        .stubFor(get(urlMatching("/resources/sap/ui/test/.*")).willReturn(notFound()));
    String opa5 = backend.url("resources/sap/ui/test/Opa5.js");
    assertThat(Http.get(opa5).statusCode()).isEqualTo(404);
    assertThat(Http.get(backend.appUrl()).statusCode()).isEqualTo(200);
    backend.reset();
    assertThat(Http.get(opa5).statusCode()).isEqualTo(200);
  }

  @Test
  void aStubCanAddToAFile(MockBackend backend) {
    backend
        .wireMock()
        .stubFor(get("/index.html")
            .willReturn(ok().withHeader("Content-Security-Policy", "default-src 'self'")
                .withTransformers(MockBackend.PASS_THROUGH)));
    HttpResponse<String> page = Http.get(backend.appUrl());
    assertThat(page.body()).contains("sap-ui-core.js");
    assertThat(Http.header(page, "Content-Type")).startsWith("text/html");
    assertThat(Http.header(page, "Content-Security-Policy")).isEqualTo("default-src 'self'");
  }
}
