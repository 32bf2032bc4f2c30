package io.github.opa4j.backend;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** What the engine never sees, because WireMock or Jetty stumble first. */
@MockApp("apps/shop")
class BadRequestsTest {
  private static final String ROOT = "/sap/opu/odata/sap/SHOP/";
  private static final String NOISE = "%&?=;/\\|{}[]^`\"'<>()$,+:@*~.é0aZ";

  @Test
  void mutatedUrlsAndBatchesNeverGiveAServerError(MockBackend backend) throws IOException {
    backend.odata().requireCsrfToken(false);
    Random random = new Random(7);
    String batch = "--b\r\n" + Shop.part("GET Products", "") + "\r\n--b--\r\n";
    for (int i = 0; i < 150; i++) {
      String url = mutate(random, "Products(1)?$filter=Name%20eq%20'a'&$top=1");
      assertThat(status(backend, "GET " + ROOT + url, "", "")).as(url).isNotEqualTo(500);
      String page = mutate(random, "resources/sap/m/library.js?a=b");
      assertThat(status(backend, "GET /" + page, "", "")).as(page).isNotEqualTo(500);
      String type = mutate(random, "multipart/mixed; charset=utf-8; boundary=b");
      String body = mutate(random, batch);
      String headers = "Content-Type: " + type + "\r\nContent-Length: " + body.length() + "\r\n";
      assertThat(status(backend, "POST " + ROOT + "$batch", headers, body))
          .as(type + body)
          .isNotEqualTo(500);
    }
  }

  @Test
  void refusesAHugeBodyWithoutReadingIt(MockBackend backend) throws IOException {
    assertThat(status(backend, "POST " + ROOT + "Products", "Content-Length: 999999999\r\n", "{"))
        .isEqualTo(413);
  }

  private static String mutate(Random random, String text) {
    StringBuilder mutant = new StringBuilder(text);
    for (int edits = random.nextInt(3); edits >= 0; edits--) {
      int at = random.nextInt(mutant.length());
      mutant.replace(
          at, at + random.nextInt(2), String.valueOf(NOISE.charAt(random.nextInt(NOISE.length()))));
    }
    return mutant.toString();
  }

  /** An HTTP client would refuse to send most of these. */
  private static int status(MockBackend backend, String start, String headers, String body)
      throws IOException {
    URI origin = URI.create(backend.url(""));
    try (Socket socket = new Socket(origin.getHost(), origin.getPort())) {
      socket.setSoTimeout(30_000);
      String request =
          start + " HTTP/1.1\r\nHost: " + origin.getAuthority() + "\r\n" + headers + "\r\n" + body;
      socket.getOutputStream().write(request.getBytes(ISO_8859_1));
      String line =
          new BufferedReader(new InputStreamReader(socket.getInputStream(), ISO_8859_1)).readLine();
      return Integer.parseInt(line.substring(9, 12));
    }
  }
}
