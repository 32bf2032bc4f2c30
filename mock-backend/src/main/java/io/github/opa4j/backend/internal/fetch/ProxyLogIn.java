package io.github.opa4j.backend.internal.fetch;

import java.net.Authenticator;
import java.net.PasswordAuthentication;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Answers a proxy with {@code http.proxyUser} and the like, which build tools know but the JVM does not. */
final class ProxyLogIn extends Authenticator {
  private final String prefix;
  private final AtomicBoolean asked = new AtomicBoolean();

  private ProxyLogIn(String prefix) {
    this.prefix = prefix;
  }

  static Optional<Authenticator> forScheme(String scheme) {
    return Stream.of(scheme, "http")
        .filter(prefix -> System.getProperty(prefix + ".proxyUser") != null)
        .findFirst()
        .map(ProxyLogIn::new);
  }

  @Override
  protected @Nullable PasswordAuthentication getPasswordAuthentication() {
    return getRequestorType() == RequestorType.PROXY && isFirstAttempt()
        ? new PasswordAuthentication(
            System.getProperty(prefix + ".proxyUser", ""),
            System.getProperty(prefix + ".proxyPassword", "").toCharArray())
        : null;
  }

  /** The JVM would repeat a wrong password twenty times, which locks an account. */
  private boolean isFirstAttempt() {
    return !asked.getAndSet(true);
  }
}
