package io.github.opa4j.internal.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.opa4j.support.settings.ServerAddress;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.TimeoutException;
import org.openqa.selenium.remote.http.HttpClient;
import org.openqa.selenium.remote.http.HttpMethod;
import org.openqa.selenium.remote.http.HttpRequest;
import org.openqa.selenium.remote.http.HttpResponse;

class PatienceTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSilentDriverIsGivenUpAndAskedNoMore(boolean onGrid) throws IOException {
    Patience patience = new Patience();
    patience.follow(() -> Duration.ofMillis(100));
    HttpRequest command = new HttpRequest(HttpMethod.GET, "/session/1/url");

    try (ServerSocket silent =
        new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
      URI address = URI.create("http://127.0.0.1:" + silent.getLocalPort());
      try (HttpClient client = onGrid
          ? new GridClient(
              new GridLine(new ServerAddress(address, ""), List.of()), patience, HttpResponse::new)
          : new LocalClient(address, patience)) {
        assertThatThrownBy(() -> client.execute(command)).isInstanceOf(TimeoutException.class);
        assertThat(patience.isExhausted()).isTrue();
        assertThatThrownBy(() -> client.execute(command))
            .hasMessageStartingWith("An earlier command is still unanswered");
      }
    }
  }
}
