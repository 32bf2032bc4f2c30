package io.github.opa4j;

import io.github.opa4j.internal.browser.BrowserSpec;
import io.github.opa4j.internal.browser.Installation;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** A real Selenium Grid on loopback: a hub, and nodes with one slot each. The last manages no downloads. */
final class Grid implements AutoCloseable {
  final List<Process> nodes = new ArrayList<>();

  private final Process hub;
  private final int port = freePort();
  private final List<String> bus = List.of(
      "--publish-events", "tcp://127.0.0.1:" + freePort(),
      "--subscribe-events", "tcp://127.0.0.1:" + freePort());
  private final List<String> log = new CopyOnWriteArrayList<>();
  private final CountDownLatch joined;

  Grid(int nodeCount, Settings local, Path folder) throws IOException, InterruptedException {
    joined = new CountDownLatch(nodeCount);
    hub = start("hub", port, "--session-retry-interval", "100");
    for (int i = 0; i < nodeCount; i++) {
      Path config = Files.writeString(
          folder.resolve("node" + i + ".toml"), nodeConfig(local, i < nodeCount - 1));
      nodes.add(start("node", freePort(), "--config", config.toString(), "--grid-url", url()));
    }
    if (!joined.await(2, TimeUnit.MINUTES)) {
      close();
      throw new IllegalStateException("The nodes did not join:\n" + String.join("\n", log));
    }
  }

  String url() {
    return "http://127.0.0.1:" + port;
  }

  private static String nodeConfig(Settings local, boolean downloads) {
    // Nodes have the whole browser, and not the headless shell.
    Installation installed =
        Installation.find(BrowserSpec.of(local.with("opa.headless", "false")::get));
    String browser = local.get("opa.browser").orElseThrow();
    return """
        [node]
        detect-drivers = false
        selenium-manager = false
        enable-managed-downloads = %s
        register-cycle = 1
        [[node.driver-configuration]]
        display-name = "browser"
        max-sessions = 1
        webdriver-executable = '%s'
        stereotype = '{"browserName": "%s", "team:kind": "%s", "%s": {"binary": "%s"}}'
        """.formatted(
            downloads,
            installed.driver(),
            browser,
            downloads ? "managed" : "plain",
            browser.equals("firefox") ? "moz:firefoxOptions" : "goog:chromeOptions",
            installed.binary());
  }

  private Process start(String role, int port, String... options) throws IOException {
    List<String> command = new ArrayList<>(List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-XX:TieredStopAtLevel=1",
        "-XX:+UseSerialGC",
        "-cp",
        System.getProperty("grid.jars") + "/*",
        "org.openqa.selenium.grid.Main",
        role));
    command.addAll(List.of("--host", "127.0.0.1", "--bind-host", "true", "--port", "" + port));
    command.addAll(List.of("--tracing", "false"));
    command.addAll(bus);
    command.addAll(List.of(options));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().putAll(Map.of("SE_OFFLINE", "true", "SE_AVOID_STATS", "true"));
    Process process = builder.start();
    Thread reader =
        new Thread(() -> process.inputReader(StandardCharsets.UTF_8).lines().forEach(this::read));
    reader.setDaemon(true);
    reader.setUncaughtExceptionHandler((thread, closed) -> log.add(role + " has ended"));
    reader.start();
    return process;
  }

  private void read(String line) {
    log.add(line);
    if (line.contains("Node has been added")) {
      joined.countDown();
    }
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  /** As when its machine goes away: the node, its driver and its browser at once. */
  static void kill(Process process) {
    List<ProcessHandle> family = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    family.forEach(ProcessHandle::destroyForcibly);
  }

  @Override
  public void close() {
    nodes.forEach(Grid::kill);
    kill(hub);
  }
}
