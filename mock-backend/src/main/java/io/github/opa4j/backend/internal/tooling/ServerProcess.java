package io.github.opa4j.backend.internal.tooling;

import io.github.opa4j.backend.BackendSetupException;
import io.github.opa4j.support.process.ChildProcess;
import io.github.opa4j.support.process.Os;
import io.github.opa4j.support.text.Words;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** A server that listens on a port which was free, and ends with this JVM at the latest. */
final class ServerProcess implements AutoCloseable {
  private static final int MOST_PORTS = 3;
  private static final int POLL_MILLIS = 25;
  private static final int CONNECT_MILLIS = 250;

  /** Node takes "localhost" for either. */
  private static final List<String> LOOPBACKS = List.of("127.0.0.1", "[::1]");

  private static final Map<String, String> QUIET =
      Map.of("NO_UPDATE_NOTIFIER", "1", "npm_config_update_notifier", "false", "FORCE_COLOR", "0");
  private static final Pattern NOT_INSTALLED = Pattern.compile(
      "Unable to locate module|Cannot find (module|package)|Could not find custom middleware"
          + "|ui5'?:? (command )?(not found|is not recognized)");

  private final Launch launch;
  private final ChildProcess child;
  private final ServerOutput output;
  private final URI address;

  /** Another process may take the port between our choosing it and the server's start. */
  static ServerProcess start(Launch launch, Duration timeout) {
    try {
      Path config = Files.createTempFile("opa4j-ui5-", ".yaml");
      try {
        Files.writeString(config, launch.config().map(ServeConfig::yaml).orElse(""));
        for (int ports = 1; ; ports++) {
          int port = freePort();
          try {
            return new ServerProcess(launch, port, config, timeout);
          } catch (BackendSetupException e) {
            if (ports == MOST_PORTS
                || !String.valueOf(e.getMessage())
                    .matches("(?s).*EADDRINUSE.*\\b" + port + "\\b.*")) {
              throw e;
            }
          }
        }
      } finally {
        // Windows refuses while a virus scanner reads it, which must not fail the start.
        boolean unused = config.toFile().delete();
      }
    } catch (IOException e) {
      throw new BackendSetupException("Cannot start " + launch.title() + ": " + e.getMessage(), e);
    }
  }

  private ServerProcess(Launch launch, int port, Path config, Duration timeout) throws IOException {
    this.launch = launch;
    ProcessBuilder builder = new ProcessBuilder(launch.command(port, config))
        .directory(launch.folder().toFile())
        .redirectErrorStream(true);
    QUIET.forEach((name, value) -> Os.setVariable(builder, name, value));
    child = ChildProcess.start(builder);
    output = new ServerOutput(child.process());
    try {
      address = awaitListening(port, timeout);
      child.noteFamily();
    } catch (RuntimeException e) {
      child.close();
      throw e;
    }
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  private URI awaitListening(int port, Duration timeout) {
    long deadline = System.nanoTime() + timeout.toNanos();
    try {
      while (!child.process().waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        Optional<String> host =
            LOOPBACKS.stream().filter(each -> listens(each, port)).findFirst();
        if (host.isPresent()) {
          return URI.create("http://" + host.orElseThrow() + ":" + port + "/");
        }
        if (System.nanoTime() > deadline) {
          throw new BackendSetupException(launch.title() + " did not listen on port " + port
              + " within " + Words.duration(timeout) + ". "
              + (launch.config().isEmpty() ? "See that {port} reaches the server. " : "")
              + "If it needs longer, raise opa.startTimeout." + printed(output.soFar()));
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new BackendSetupException("The start of " + launch.title() + " was interrupted.", e);
    }
    throw new BackendSetupException(ended(" before it listened"));
  }

  private static boolean listens(String host, int port) {
    try (Socket socket = new Socket(Proxy.NO_PROXY)) {
      socket.connect(new InetSocketAddress(host, port), CONNECT_MILLIS);
      // A port that nobody listens on can be given to this very socket, which then meets itself.
      return socket.getLocalPort() != port;
    } catch (IOException e) {
      return false;
    }
  }

  private String ended(String when) {
    String last = output.last();
    String cure = NOT_INSTALLED.matcher(last).find()
        ? " A package is missing: run " + Ui5Cli.installing(launch.folder()) + "."
        : "";
    return launch.title() + " ended with exit code " + child.process().exitValue() + when + "."
        + cure + printed(last);
  }

  private static String printed(String lines) {
    return lines.isEmpty() ? " It printed nothing." : " It printed:" + lines;
  }

  /** Says why a request got no answer. */
  String silence(String cause) {
    try {
      if (child.process().waitFor(1, TimeUnit.SECONDS)) {
        return ended(" while it was needed");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return launch.title() + " does not answer: " + cause + "." + printed(output.soFar());
  }

  URI address() {
    return address;
  }

  ServerOutput output() {
    return output;
  }

  boolean isAlive() {
    return child.process().isAlive();
  }

  @Override
  public void close() {
    child.close();
  }
}
