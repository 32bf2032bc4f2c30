package io.github.opa4j.backend.internal.server;

import com.github.tomakehurst.wiremock.http.Request;
import com.github.tomakehurst.wiremock.http.Response;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;

/** What a {@link Server} answers where no stub of the user does. */
public interface Site {

  /** Below this path are the backend's own routes, which no stub overrides. */
  String OWN_PATH = "/__opa4j/";

  /** The answer to a GET or HEAD, if it is one that stays out of the journal. */
  Optional<Asset> asset(Request request);

  /** What will answer a request that belongs in the journal. */
  default Optional<Supplier<Response>> endpoint(Request request) {
    return Optional.empty();
  }

  /** The origin that gets all other requests. */
  default Optional<String> upstream() {
    return Optional.empty();
  }

  /** What is added to the delay of the user's stubs. */
  default Duration stubDelay() {
    return Duration.ZERO;
  }

  /** Takes an assertion that has failed in a matcher or listener which the test gave to WireMock. */
  default void assertionFailed(AssertionError failure) {}
}
