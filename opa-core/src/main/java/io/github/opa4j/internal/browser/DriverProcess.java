package io.github.opa4j.internal.browser;

import io.github.opa4j.SetupException;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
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

  /**
   * Ends the driver when its input closes. That happens however the JVM ends, even by a signal
   * that runs no shutdown hook.
   */
  private static final String WATCHDOG =
      "\"$@\" </dev/null & driver=$!; exec >/dev/null 2>&1; trap '' INT HUP; read line; pkill -P $driver; kill $driver";

  private final Process process;
  private final URI url;
  private final Set<ProcessHandle> family = ConcurrentHashMap.newKeySet();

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
    List<String> command = new ArrayList<>();
    if (Files.isExecutable(Path.of("/bin/sh"))) {
      command.addAll(List.of("/bin/sh", "-c", WATCHDOG, "opa4j-driver"));
    }
    command.addAll(List.of(driver.toString(), "--port=0"));
    if (kind == BrowserKind.FIREFOX) {
      command.add("--websocket-port=0");
    }
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    // A new tab runs its first scripts before it can be told anything.
    builder.environment().putAll(Map.of("TZ", "UTC", "LANGUAGE", "en_US"));
    // A browser that is killed leaves its temporary files, so they go where we can delete them.
    List.of("TMPDIR", "TMP", "TEMP")
        .forEach(name -> builder.environment().put(name, temporary.toString()));
    CompletableFuture<Integer> port = new CompletableFuture<>();
    try {
      process = builder.start();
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
    try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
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
    process.descendants().forEach(family::add);
  }

  @Override
  public void close() {
    noteFamily();
    family.forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
  }
}
