package io.github.opa4j.backend;

import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.tomakehurst.wiremock.client.WireMock;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every request goes to the test's own backend on loopback; only its headers name others. */
@MockApp("apps/shop")
class ForeignRequestsTest {
  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      GET /__admin/mappings         | 127.0.0.1:%d     |                                  | 200
      GET /__admin/mappings         | localhost:%d     | Origin: http://localhost:%d      | 200
      GET /__admin/mappings         | 10.0.0.7:8080    |                                  | 200
      GET /__admin/mappings         | other.example:%d |                                  | 403
      POST /__admin/reset           | other.example:%d | Origin: http://other.example:%d  | 403
      POST /__admin/reset           | 127.0.0.1:%d     | Origin: https://other.example    | 403
      POST /__admin/reset           | 127.0.0.1:%d     | Origin: http://localhost:1       | 403
      POST /__admin/reset           | 127.0.0.1:%d     | Origin: null                     | 403
      OPTIONS /__admin/mappings     | 127.0.0.1:%d     | Origin: https://other.example    | 403
      POST /a/../%5F_admin;x/reset  | 127.0.0.1:%d     | Origin: https://other.example    | 403
      GET /__admin/mappings         | 127.0.0.1:%d     | Sec-Fetch-Site: cross-site       | 403
      GET /__opa4j/held             | 127.0.0.1:%d     | Origin: http://localhost:1       | 200
      GET /__opa4j/held             | 127.0.0.1:%d     | Origin: https://other.example    | 403
      GET /__opa4j/taken/sap        | other.example:%d |                                  | 403
      GET /index.html               | proxy.example    |                                  | 200
      """)
  void areRefusedByTheRoutesThatSteerTheBackend(
      String start, String host, String header, int status, MockBackend backend)
      throws IOException {
    String headers = ("Host: " + host + "\r\n" + (header == null ? "" : header + "\r\n"))
        .replace("%d", String.valueOf(backend.wireMock().port()));

    assertThat(Http.rawStatus(
            backend, start + " HTTP/1.1\r\n" + headers + "Content-Length: 0\r\n\r\n"))
        .isEqualTo(status);
  }

  @Test
  void wireMocksOwnClientGetsThrough(MockBackend backend) {
    new WireMock("localhost", backend.wireMock().port())
        .register(get("/api").willReturn(ok("stubbed")));

    assertThat(Http.get(backend.url("api")).body()).isEqualTo("stubbed");
  }
}
