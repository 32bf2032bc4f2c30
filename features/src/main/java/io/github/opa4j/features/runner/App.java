package io.github.opa4j.features.runner;

import io.github.opa4j.Settings;
import io.github.opa4j.SetupException;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.backend.pool.BackendPool;
import io.github.opa4j.backend.pool.Lease;
import io.github.opa4j.support.app.AppLayout;
import io.github.opa4j.support.settings.Keys;
import io.github.opa4j.support.settings.ServerAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The app that the settings name. A mock backend serves the folder {@code opa.app}, and takes the
 * app's files from the development server {@code opa.url} if that is set too, or else from one that
 * it starts if the app needs it. {@code opa.url} alone is an app that somebody else serves.
 */
public final class App {
  private final Settings settings;
  private final Optional<String> folder;
  private final Optional<String> url;

  public App(Settings settings) {
    this.settings = settings;
    folder = Keys.APP.givenIn(settings::get);
    url = Keys.URL.givenIn(settings::get);
  }

  /** Returns whether the settings name an app at all. */
  public boolean isNamed() {
    return folder.isPresent() || url.isPresent();
  }

  /** Starts it, with a backend of its own if it needs one. */
  public RunningApp start() {
    if (folder.isEmpty()) {
      return RunningApp.elsewhere(url);
    }
    MockBackend backend = backend().start();
    return RunningApp.on(backend, url, backend::close);
  }

  /** Starts it with fresh data, on a backend that a run's tests take turns with. */
  public RunningApp startIn(BackendPool pool, UnaryOperator<MockBackend.Builder> changes) {
    if (folder.isEmpty()) {
      return RunningApp.elsewhere(url);
    }
    Lease lease = pool.lease(changes.apply(backend()));
    return RunningApp.on(lease.backend(), url, lease::close);
  }

  /** Describes its backend, for a caller that has more to serve than the app. */
  public MockBackend.Builder backend() {
    MockBackend.Builder builder = BackendPool.builder(settings::get)
        .timeout(Keys.TIMEOUT.in(settings::get))
        .host(Keys.BACKEND_HOST.in(settings::get));
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    folder.map(name -> AppLayout.locate(name, loader)).ifPresent(builder::app);
    url.map(App::uri).ifPresent(builder::devServer);
    Keys.UI5
        .givenIn(settings::get)
        .ifPresent(place -> ServerAddress.parse(place)
            .ifPresentOrElse(
                address -> builder.ui5(address.withLogIn()), () -> builder.ui5(Path.of(place))));
    Keys.UI5_CACHE.givenIn(settings::get).map(Path::of).ifPresent(builder::ui5Cache);
    builder.ui5Refresh(Keys.UI5_REFRESH.in(settings::get));
    return builder;
  }

  private static URI uri(String url) {
    try {
      return new URI(url);
    } catch (URISyntaxException e) {
      throw new SetupException("opa.url is not a valid address: " + e.getReason() + ".", e);
    }
  }
}
