package io.github.opa4j.backend.internal.fetch;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.anyRequestedFor;
import static com.github.tomakehurst.wiremock.client.WireMock.anyUrl;
import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.notFound;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.okForContentType;
import static com.github.tomakehurst.wiremock.client.WireMock.status;
import static com.github.tomakehurst.wiremock.client.WireMock.temporaryRedirect;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathEqualTo;
import static com.github.tomakehurst.wiremock.core.WireMockConfiguration.options;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import com.github.tomakehurst.wiremock.http.Fault;
import com.github.tomakehurst.wiremock.verification.LoggedRequest;
import io.github.opa4j.backend.BackendSetupException;
import io.github.opa4j.support.settings.ServerAddress;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RemoteUi5Test {
  private static final WireMockServer SERVER =
      new WireMockServer(options().bindAddress("127.0.0.1").dynamicPort().jettyStopTimeout(0L));

  @TempDir
  Path cache;

  private Instant now = Instant.parse("2026-01-01T00:00:00Z");

  @BeforeAll
  static void start() {
    SERVER.start();
  }

  @AfterAll
  static void stop() {
    SERVER.stop();
  }

  @BeforeEach
  void deploy() {
    SERVER.resetAll();
    for (String root : List.of("/ui5/resources/", "/1.120.3/resources/", "/flat/")) {
      serve(root + "sap-ui-core.js", ok("core"));
      serve(root + "a.js", ok("first"));
    }
  }

  private static void serve(String path, ResponseDefinitionBuilder answer) {
    SERVER.stubFor(get(urlPathEqualTo(path)).willReturn(answer));
  }

  private static void goOffline() {
    SERVER.stubFor(get(anyUrl()).willReturn(aResponse().withFault(Fault.EMPTY_RESPONSE)));
  }

  private static List<LoggedRequest> takeRequests() {
    List<LoggedRequest> requests = SERVER.findAll(anyRequestedFor(anyUrl()));
    SERVER.resetRequests();
    return requests;
  }

  private RemoteUi5 open(String path) {
    return open("http://127.0.0.1:" + SERVER.port() + path, false);
  }

  private RemoteUi5 open(String address, boolean refresh) {
    now = now.plusSeconds(60);
    return new RemoteUi5(ServerAddress.parse(address).orElseThrow(), cache, refresh, () -> now);
  }

  private static String read(RemoteUi5 ui5, String path) {
    return ui5.resource(path).map(bytes -> new String(bytes, UTF_8)).orElse("none");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/ui5",
        "/ui5/",
        "/ui5/resources",
        "/ui5/resources/sap-ui-core.js",
        "/flat",
        "/ui5?sap-client=1"
      })
  void filesAndTheirAbsenceAreFetchedOnce(String path) {
    assertThat(List.of(read(open(path), "a.js"), read(open(path), "de.properties")))
        .containsExactly("first", "none");
    takeRequests();

    RemoteUi5 later = open(path);

    assertThat(Stream.of("sap-ui-core.js", "a.js", "de.properties").map(name -> read(later, name)))
        .containsExactly("core", "first", "none");
    assertThat(takeRequests()).isEmpty();
  }

  @Test
  void workersFetchEachFileOnce() {
    serve("/ui5/resources/a.js", ok("slow").withFixedDelay(100));

    List<CompletableFuture<String>> workers = IntStream.range(0, 6)
        .mapToObj(each -> CompletableFuture.supplyAsync(
            () -> read(open("/ui5"), "a.js"), task -> new Thread(task).start()))
        .toList();

    assertThat(workers).extracting(CompletableFuture::join).containsOnly("slow");
    assertThat(takeRequests())
        .extracting(LoggedRequest::getUrl)
        .containsOnlyOnce("/ui5/resources/a.js");
  }

  @Test
  void processesShareACacheWhileEachRewritesIt() throws Exception {
    serve("/ui5/resources/big.js", ok(Rewriter.CONTENT));
    ProcessBuilder command = new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            Rewriter.class.getName(),
            "http://127.0.0.1:" + SERVER.port() + "/ui5",
            cache.toString())
        .redirectErrorStream(true);
    command.environment().put("CLASSPATH", System.getProperty("java.class.path"));

    for (Process process : List.of(command.start(), command.start(), command.start())) {
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      assertThat(process.waitFor()).as(output).isZero();
    }

    goOffline();
    assertThat(read(open("/ui5"), "big.js")).isEqualTo(Rewriter.CONTENT);
    try (Stream<Path> files = Files.walk(cache)) {
      assertThat(files).noneMatch(file -> file.toString().endsWith(".part"));
    }
  }

  /** Refreshes a cache and reads from it, in turns. */
  static final class Rewriter {
    static final String CONTENT = "0123456789".repeat(50_000);

    private Rewriter() {}

    public static void main(String[] arguments) {
      ServerAddress server = ServerAddress.parse(arguments[0]).orElseThrow();
      for (int turn = 0; turn < 20; turn++) {
        RemoteUi5 ui5 = new RemoteUi5(server, Path.of(arguments[1]), turn % 2 == 0, Instant::now);
        if (!new String(ui5.resource("big.js").orElseThrow(), UTF_8).equals(CONTENT)) {
          throw new AssertionError("A damaged file in turn " + turn);
        }
      }
    }
  }

  @Test
  void offlineItUsesEvenOldFilesAndNamesThoseItLacks() {
    read(open("/ui5"), "a.js");
    goOffline();
    now = now.plus(Duration.ofDays(30));

    assertThat(read(open("/ui5"), "a.js")).isEqualTo("first");
    assertThatThrownBy(() -> read(open("/ui5"), "b.js"))
        .isInstanceOf(BackendSetupException.class)
        .hasMessageStartingWith("Cannot get resources/b.js from http://127.0.0.1:" + SERVER.port()
            + "/ui5/: the connection fails")
        .hasMessageContainingAll(
            "It is not in the cache " + cache, "run once while that server is in reach");
    assertThatThrownBy(() -> open("/flat")).hasMessageStartingWith("Cannot get UI5 from ");
    assertThatThrownBy(() -> open("http://127.0.0.1:" + SERVER.port() + "/ui5", true))
        .hasMessageContaining("opa.ui5Refresh forbids the cache");
  }

  @Test
  void onlyAnAddressWithoutAVersionIsAskedAgainAfterADay() {
    for (String path : List.of("/ui5", "/1.120.3")) {
      read(open(path), "a.js");
      read(open(path), "new.js");
      serve(path + "/resources/a.js", ok("second"));
      serve(path + "/resources/new.js", ok("new"));
    }
    now = now.plus(Duration.ofHours(23));
    assertThat(read(open("/ui5"), "a.js")).isEqualTo("first");

    now = now.plus(Duration.ofHours(2));
    assertThat(read(open("/ui5"), "a.js")).isEqualTo("second");
    assertThat(read(open("/ui5"), "new.js")).isEqualTo("new");
    assertThat(read(open("/1.120.3"), "a.js")).isEqualTo("first");

    assertThat(read(open("http://127.0.0.1:" + SERVER.port() + "/1.120.3", true), "a.js"))
        .isEqualTo("second");
    assertThat(read(open("/1.120.3"), "new.js"))
        .as("what the refreshing run did not use")
        .isEqualTo("new");
  }

  @Test
  void twoReleasesAreNeverMixed() {
    read(open("/ui5"), "a.js");
    serve("/ui5/resources/sap-ui-version.json", ok("{\"version\": \"2\"}"));
    serve("/ui5/resources/a.js", ok("second"));
    RemoteUi5 running = open("/ui5");

    assertThatThrownBy(() -> read(running, "b.js")).hasMessageContaining("has got another UI5");
    assertThat(read(running, "a.js")).isEqualTo("first");
    assertThat(read(open("/ui5"), "a.js")).isEqualTo("second");
  }

  @Test
  void noErrorIsCached() {
    serve("/login", okForContentType("text/html", "<form>Log in</form>"));
    RemoteUi5 ui5 = open("/ui5");
    for (ResponseDefinitionBuilder bad : List.of(
        status(503),
        status(403),
        status(204),
        status(206).withBody("ha"),
        ok("\uFEFF\n<!DOCTYPE html>Oops"),
        temporaryRedirect("/login"),
        temporaryRedirect("/ui5/resources/a.js"),
        temporaryRedirect("file:///a.js"),
        aResponse().withFault(Fault.MALFORMED_RESPONSE_CHUNK))) {
      serve("/ui5/resources/a.js", bad);
      assertThatThrownBy(() -> read(ui5, "a.js"))
          .hasMessageStartingWith("Cannot get resources/a.js");
    }
    SERVER.stubFor(get(anyUrl()).willReturn(notFound()));
    assertThatThrownBy(() -> read(open("/ui5"), "a.js"))
        .hasMessageContaining("the server has no resources/sap-ui-core.js there");

    deploy();
    assertThat(read(open("/ui5"), "a.js")).isEqualTo("first");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Content-Length: 99\r\n", "Transfer-Encoding: chunked\r\n", ""})
  void halfAFileIsRefused(String header) throws IOException {
    try (ServerSocket server = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
      new Thread(() -> breakOff(server, header)).start();
      URI file = URI.create("http://127.0.0.1:" + server.getLocalPort() + "/a.js");

      assertThatThrownBy(() -> new Fetcher(new ServerAddress(file, "")).get(file))
          .isInstanceOf(Fetcher.Refusal.class)
          .hasMessageFindingMatch("breaks off|Premature EOF");
    }
  }

  private static void breakOff(ServerSocket server, String header) {
    for (String body = "ff\r\nhalf"; !server.isClosed(); body += " more") {
      try (Socket client = server.accept()) {
        new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8))
            .lines()
            .takeWhile(line -> !line.isEmpty())
            .forEach(line -> {});
        client
            .getOutputStream()
            .write(("HTTP/1.1 200 OK\r\nConnection: close\r\n" + header + "\r\n" + body)
                .getBytes(UTF_8));
      } catch (IOException closed) {
        return;
      }
    }
  }

  @Test
  void aDamagedCacheIsFetchedAgain() throws IOException {
    read(open("/ui5"), "a.js");
    try (Stream<Path> files = Files.walk(cache)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) - 2));
      }
    }

    assertThat(read(open("/ui5"), "a.js")).isEqualTo("first");
  }

  @Test
  void aCacheThatCannotBeWrittenIsNamed() throws IOException {
    cache = Files.createFile(cache.resolve("file"));

    assertThatThrownBy(() -> open("/ui5"))
        .hasMessageContainingAll("Cannot write UI5's cache " + cache, "opa.ui5Cache");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../x",
        "a/../../x",
        "a/..",
        "..\\x",
        "/x",
        "a//x",
        "..;/x",
        "%2e%2e/x",
        "a?b",
        "a#b",
        "C:/x",
        "a\nb",
        ""
      })
  void noPathLeadsElsewhere(String path) {
    RemoteUi5 ui5 = open("/ui5");
    takeRequests();

    assertThat(ui5.resource(path)).isEmpty();
    assertThat(ui5.testResource(path)).isEmpty();
    assertThat(takeRequests()).isEmpty();
  }

  @Test
  void theLogInGoesToItsServerAloneAndIsKeptNowhere() throws IOException {
    serve("/ui5/resources/near.js", temporaryRedirect("../../flat/a.js"));
    serve(
        "/ui5/resources/far.js",
        temporaryRedirect("http://localhost:" + SERVER.port() + "/flat/a.js"));
    serve("/ui5/resources/locked.js", status(401).withBody("hush is wrong"));
    RemoteUi5 ui5 = open("http://ada:hush@127.0.0.1:" + SERVER.port() + "/ui5", false);

    assertThat(List.of(read(ui5, "near.js"), read(ui5, "far.js"))).containsOnly("first");
    assertThat(takeRequests())
        .hasSize(6)
        .allSatisfy(request -> assertThat(request.getHeader("Authorization"))
            .isEqualTo(request.getHost().equals("localhost") ? null : "Basic YWRhOmh1c2g="));
    assertThatThrownBy(() -> read(ui5, "locked.js"))
        .hasMessageContaining("does not accept the log-in")
        .hasMessageNotContaining("hush");
    try (Stream<Path> files = Files.walk(cache)) {
      assertThat(files.filter(Files::isRegularFile))
          .isNotEmpty()
          .allSatisfy(file -> assertThat(file + Files.readString(file)).doesNotContain("hush"));
    }
  }
}
