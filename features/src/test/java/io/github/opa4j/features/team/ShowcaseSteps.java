package io.github.opa4j.features.team;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathEqualTo;
import static org.assertj.core.api.Assertions.assertThat;

import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.github.opa4j.Opa;
import io.github.opa4j.Script;
import io.github.opa4j.backend.MockBackend;
import java.io.IOException;
import java.net.URI;

/** Steps as a team would write them. */
public class ShowcaseSteps {
  private final Opa opa;
  private final MockBackend backend;

  public ShowcaseSteps(Opa opa, MockBackend backend) {
    this.opa = opa;
    this.backend = backend;
  }

  @Given("{string} is only for {string} with {string}")
  public void protect(String page, String user, String password) {
    backend
        .wireMock()
        .stubFor(get(urlPathEqualTo("/" + page))
            .willReturn(aResponse().withStatus(401).withHeader("WWW-Authenticate", "Basic")));
    backend
        .wireMock()
        .stubFor(get(urlPathEqualTo("/" + page))
            .withBasicAuth(user, password)
            .willReturn(ok().withTransformers(MockBackend.PASS_THROUGH)));
  }

  @Given("a listener expects only writes")
  public void expectWrites() {
    backend.addTrafficListener(
        operation -> assertThat(operation.method()).as("the method").isEqualTo("POST"));
  }

  @Then("the backend's year is {int}")
  public void hasYear(int year) throws IOException {
    String query = backend.odata().url() + "Orders/$count?$filter=year(now())%20ne%20" + year;
    assertThat(URI.create(query).toURL().openStream()).hasContent("0");
  }

  @Then("the browser's language is {string}")
  public void hasLanguage(String language) {
    assertThat(opa.read(Script.of("() => navigator.language")).asString()).isEqualTo(language);
  }
}
