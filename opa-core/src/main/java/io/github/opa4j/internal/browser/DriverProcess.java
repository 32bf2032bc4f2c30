package io.github.opa4j.internal.browser;

import io.github.opa4j.SetupException;
import io.github.opa4j.support.process.ChildProcess;
import io.github.opa4j.support.process.Os;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A running chromedriver, msedgedriver or geckodriver, with the browser that it has started. */
final class DriverProcess implements AutoCloseable {
  private static final Pattern LISTENING =
      Pattern.compile("(?:started successfully on port |Listening on [\\d.]+:)(\\d+)");
  private static final Duration LONGEST_START = Duration.ofSeconds(60);
  private static final int MOST_LOGGED = 2000;
  private static final int MOST_PORTS = 5;

  private final ChildProcess child;
  private final URI url;

  /** chromedriver picks a port that is free for IPv6, and gives up if it is taken for IPv4. */
  static DriverProcess start(BrowserKind kind, Path driver, Path temporary) {
    for (int ports = 1; ; ports++) {
      try {
        return new DriverProcess(kind, driver, temporary);
      } catch (SetupException e) {
        if (ports == MOST_PORTS || !String.valueOf(e.getMessage()).contains("port not available")) {
          throw e;
        }
      }
    }
  }

  private DriverProcess(BrowserKind kind, Path driver, Path temporary) {
    List<String> command = new ArrayList<>(List.of(driver.toString(), "--port=0"));
    if (kind == BrowserKind.FIREFOX) {
      command.add("--websocket-port=0");
    }
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    // A new tab runs its first scripts before it can be told anything.
    builder.environment().putAll(Map.of("TZ", "UTC", "LANGUAGE", "en_US"));
    // A browser that is killed leaves its temporary files, so they go where we can delete them.
    List.of("TMPDIR", "TMP", "TEMP")
        .forEach(name -> Os.setVariable(builder, name, temporary.toString()));
    CompletableFuture<Integer> port = new CompletableFuture<>();
    try {
      child = ChildProcess.start(builder);
    } catch (IOException e) {
      throw new SetupException("Could not run " + driver + ": " + e.getMessage(), e);
    }
    Thread reader = new Thread(() -> readOutput(port), "opa4j-driver-output");
    reader.setDaemon(true);
    reader.start();
    try {
      url = URI.create("http://127.0.0.1:"
          + port.orTimeout(LONGEST_START.toSeconds(), TimeUnit.SECONDS).join());
    } catch (CompletionException e) {
      close();
      throw new SetupException(
          driver + " did not start: "
              + Objects.requireNonNullElse(e.getCause(), e).getMessage(),
          e);
    }
  }

  /** Reads to the end, because a full pipe would stop the driver. */
  private void readOutput(CompletableFuture<Integer> port) {
    StringBuilder log = new StringBuilder();
    try (BufferedReader output = child.process().inputReader(StandardCharsets.UTF_8)) {
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        Matcher listening = LISTENING.matcher(line);
        if (listening.find()) {
          port.complete(Integer.valueOf(listening.group(1)));
        } else if (log.length() < MOST_LOGGED) {
          log.append(line).append('\n');
        }
      }
    } catch (IOException e) {
      log.append(e.getMessage());
    }
    port.completeExceptionally(new IOException(log.toString().strip()));
  }

  URI url() {
    return url;
  }

  /** Remembers the browser's processes, which nothing leads to once the driver has died. */
  void noteFamily() {
    child.noteFamily();
  }

  @Override
  public void close() {
    child.close();
  }
}
