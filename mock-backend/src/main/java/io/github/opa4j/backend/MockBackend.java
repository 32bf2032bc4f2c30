package io.github.opa4j.backend;

import com.github.tomakehurst.wiremock.WireMockServer;
import io.github.opa4j.backend.internal.BackendBuilder;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;

/**
 * One origin that serves an app's files, UI5 and the app's OData services.
 *
 * <p>Tests get one from {@link MockApp}; anything else starts one with {@link #builder()}. Not meant
 * to be implemented by users.
 */
public interface MockBackend extends AutoCloseable {

  /**
   * The name of a WireMock transformer that gives a stub the backend's own answer, plus the stub's
   * headers and delay.
   *
   * <pre>{@code
   * backend.wireMock().stubFor(get("/Component.js")
   *     .willReturn(ok().withFixedDelay(500).withTransformers(MockBackend.PASS_THROUGH)));
   * }</pre>
   */
  String PASS_THROUGH = "pass-through";

  /** Begins the description of a backend. */
  static Builder builder() {
    return new BackendBuilder();
  }

  /** The URL that starts the app: its {@code index.html}, another start page or a generated one. */
  String appUrl();

  /** The folder that it serves as the app's root, unless it serves only OData. */
  default Optional<Path> webRoot() {
    return Optional.empty();
  }

  /** The URL of a path on this backend, such as {@code test/mockServer.html#/detail/1}. */
  String url(String path);

  /**
   * The main OData service: that of the app's default model, else the first one.
   *
   * @throws IllegalStateException if there is none; the message says where metadata was looked for
   */
  MockService odata();

  /**
   * An OData service by the name of its data source or model in the manifest, or by its URI.
   *
   * @throws IllegalArgumentException if there is none of that name
   */
  MockService odata(String name);

  /** All OData services, the main one first. */
  List<MockService> services();

  /** Delays every answer of services and stubs, once per HTTP request. Files are not delayed. */
  void delay(Duration delay);

  /**
   * Takes the time stamps that it writes, and {@code now()} in queries, from this clock until the end of
   * the test. With {@code @OpaTest} and in features, that is {@code opa.clock()} already.
   */
  default void useClock(InstantSource clock) {
    throw new UnsupportedOperationException(getClass().getName() + " has no clock");
  }

  /** Tells the listener of each OData operation from now on, until the end of the test. */
  void addTrafficListener(TrafficListener listener);

  /** What is doubtful about the test so far. Ask at its end: a rule may yet meet its request. */
  default List<BackendDoubt> doubts() {
    return List.of();
  }

  /** The server itself, for stubs of your own. They win over files and OData services. */
  WireMockServer wireMock();

  /**
   * Returns to the state after the start: data, stubs, faults and recorded requests.
   *
   * @throws AssertionError afterwards, if one was thrown in a handler
   */
  void reset();

  /**
   * Stops the server.
   *
   * @throws AssertionError afterwards, if one was thrown in a handler
   */
  @Override
  void close();

  /** What a backend serves, and where. */
  interface Builder {

    /**
     * The app: its {@code webapp} folder, or the project folder that holds it. If it is written in
     * TypeScript, the backend starts and ends the project's own {@code ui5 serve}, or the command in
     * the setting {@code opa.devCommand}.
     */
    Builder app(Path folder);

    /**
     * UI5, as a folder or a jar that holds {@code sap-ui-core.js}. The default is the setting {@code
     * opa.ui5}, else {@code org.webjars:openui5} from the class path.
     */
    Builder ui5(Path folderOrJar);

    /**
     * UI5 from a CDN or another server, whose files are fetched once and kept on disk. The address may
     * end in {@code /resources}, and may hold {@code user:password@}.
     */
    default Builder ui5(URI address) {
      throw new UnsupportedOperationException(getClass().getName() + " fetches no UI5");
    }

    /**
     * Where the files of {@link #ui5(URI)} are kept. The default is the setting {@code opa.ui5Cache},
     * else {@code ~/.cache/opa4j/ui5}.
     */
    default Builder ui5Cache(Path folder) {
      throw new UnsupportedOperationException(getClass().getName() + " fetches no UI5");
    }

    /** Whether those files are fetched anew. The default is the setting {@code opa.ui5Refresh}. */
    default Builder ui5Refresh(boolean refresh) {
      throw new UnsupportedOperationException(getClass().getName() + " fetches no UI5");
    }

    /**
     * Adds an OData service with the data in {@code mockdata} or {@code data} beside its metadata.
     *
     * @param uri such as {@code /odata/}. If the manifest has it too, these files replace its own.
     */
    Builder service(String uri, Path metadata);

    /** As {@link #service(String, Path)}, with a folder of data files or one file for all sets. */
    Builder service(String uri, Path metadata, Path data);

    /** Fills each entity set that has no data file with this many rows, the same on every run. */
    Builder generatedRows(int rowsPerSet);

    /**
     * Whether a {@code MockServer} or Sinon server inside the page may answer, as by default. If not,
     * its traffic arrives here.
     */
    Builder inPageMock(boolean allowed);

    /**
     * Takes the app's files from a development server that is running already, and starts none.
     * OData is still answered here, from the files in the {@link #app} folder.
     */
    Builder devServer(URI url);

    /**
     * The folder that holds WireMock's {@code mappings} and {@code __files}. The default is {@code
     * src/test/resources}.
     */
    Builder stubs(Path folder);

    /** How long verifications wait. The default is the setting {@code opa.timeout}, else 15 s. */
    Builder timeout(Duration timeout);

    /** The port to listen on. The default, 0, takes a free one. */
    Builder port(int port);

    /**
     * The name or address under which a browser on another machine reaches this one. The backend
     * listens on it, or on all addresses if this machine has no such address. The default is the
     * setting {@code opa.backendHost}, else {@code 127.0.0.1}.
     */
    Builder host(String nameOrAddress);

    /**
     * Starts the backend.
     *
     * @throws BackendSetupException if a file is missing or broken, or the port is taken
     */
    MockBackend start();
  }
}
