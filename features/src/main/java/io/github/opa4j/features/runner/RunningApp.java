package io.github.opa4j.features.runner;

import io.github.opa4j.SetupException;
import io.github.opa4j.backend.MockBackend;
import java.util.Optional;

/** An app that a browser can open. Closing it ends what was started for it. */
public final class RunningApp implements AutoCloseable {
  private final Optional<MockBackend> backend;
  private final Optional<String> givenUrl;
  private final Runnable end;

  private RunningApp(Optional<MockBackend> backend, Optional<String> givenUrl, Runnable end) {
    this.backend = backend;
    this.givenUrl = givenUrl;
    this.end = end;
  }

  static RunningApp on(MockBackend backend, Optional<String> devServer, Runnable end) {
    return new RunningApp(Optional.of(backend), devServer, end);
  }

  static RunningApp elsewhere(Optional<String> url) {
    return new RunningApp(Optional.empty(), url, () -> {});
  }

  /** Returns its mock backend, and nothing for an app that somebody else serves. */
  public Optional<MockBackend> backend() {
    return backend;
  }

  /** Returns the address that starts it. */
  public String url() {
    return backend
        .map(MockBackend::appUrl)
        .or(() -> givenUrl)
        .orElseThrow(() -> new SetupException(
            "No app is named. Set opa.app to its folder or opa.url to its address, for instance in"
                + " opa.properties."));
  }

  /** Returns the address of a hash, or of a page in the app's folder or else beside its start page. */
  public String urlOf(String path) {
    return Addresses.resolve(url(), path, givenUrl.isEmpty());
  }

  @Override
  public void close() {
    end.run();
  }
}
