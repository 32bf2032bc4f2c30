package io.github.opa4j.backend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;

/** What the engine never sees, because WireMock or Jetty stumble first. */
class BadRequestsTest {
  private static final String ROOT = "/sap/opu/odata/sap/SHOP/";
  private static final String NOISE = "%&?=;/\\|{}[]^`\"'<>()$,+:@*~.é0aZ";

  private static final String READ = "Products(1)?$filter=Name%20eq%20'a'&$top=1";
  private static MockBackend backend;

  record Edit(int position, boolean replaces, char with) {}

  @BeforeContainer
  static void start() {
    backend = MockBackend.builder().app(Apps.SHOP).start();
    backend.odata().requireCsrfToken(false);
  }

  @AfterContainer
  static void stop() {
    backend.close();
  }

  @Provide
  Arbitrary<List<Edit>> edits() {
    return Combinators.combine(
            Arbitraries.integers().between(0, 999).withDistribution(RandomDistribution.uniform()),
            Arbitraries.of(false, true),
            Arbitraries.of(NOISE.toCharArray()))
        .as(Edit::new)
        .list()
        .ofMinSize(1)
        .ofMaxSize(3);
  }

  @Property(seed = "7", tries = 150)
  void aGarbledAddressIsNoServerError(@ForAll("edits") List<Edit> edits) throws IOException {
    for (String url : List.of(
        ROOT + mutate(edits, READ),
        "/" + mutate(edits, "sap/opu/odata/sap/SHOP;v=2;o='a'/$metadata"),
        "/" + mutate(edits, "resources/sap/m/library.js?a=b"))) {
      assertThat(status("GET " + url, "", "")).as(url).isLessThan(500);
    }
  }

  @Property(seed = "7", tries = 150)
  void aGarbledBatchIsNoServerError(@ForAll("edits") List<Edit> edits, @ForAll boolean inHeader)
      throws IOException {
    String batch = "--b\r\n" + Shop.part("GET Products", "") + "\r\n--b--\r\n";
    String type =
        mutate(inHeader ? edits : List.of(), "multipart/mixed; charset=utf-8; boundary=b");
    String body = mutate(inHeader ? List.of() : edits, batch);
    String headers = "Content-Type: " + type + "\r\nContent-Length: " + body.length() + "\r\n";
    assertThat(status("POST " + ROOT + "$batch", headers, body)).as(type + body).isLessThan(500);
  }

  @Example
  void refusesAHugeBodyWithoutReadingIt() throws IOException {
    assertThat(status("POST " + ROOT + "Products", "Content-Length: 999999999\r\n", "{"))
        .isEqualTo(413);
  }

  private static String mutate(List<Edit> edits, String text) {
    StringBuilder mutant = new StringBuilder(text);
    for (Edit edit : edits) {
      int at = edit.position() % mutant.length();
      mutant.replace(at, edit.replaces() ? at + 1 : at, String.valueOf(edit.with()));
    }
    return mutant.toString();
  }

  private static int status(String start, String headers, String body) throws IOException {
    String host = "Host: " + URI.create(backend.url("")).getAuthority() + "\r\n";
    return Http.rawStatus(backend, start + " HTTP/1.1\r\n" + host + headers + "\r\n" + body);
  }
}
