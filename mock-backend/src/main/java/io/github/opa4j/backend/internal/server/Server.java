package io.github.opa4j.backend.internal.server;

import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.common.Notifier;
import com.github.tomakehurst.wiremock.core.Options;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import com.github.tomakehurst.wiremock.global.GlobalSettings;
import com.github.tomakehurst.wiremock.standalone.MappingFileException;
import io.github.opa4j.backend.BackendSetupException;
import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A running WireMock with a {@link Site} beneath its stubs. */
public final class Server implements AutoCloseable {
  private static final int JOURNAL_ENTRIES = 2_000;
  private static final int JOURNALLED_BODY_BYTES = 16 * 1024;

  private final WireMockServer wireMock;
  private final String origin;
  private volatile Site site = request -> Optional.empty();

  /** Starts listening; port 0 takes a free one. */
  public Server(String host, int port, @Nullable Path stubs) {
    Reach reach = Reach.of(host);
    WireMockConfiguration options = configuration(new OwnOrigin(reach.urlHost()))
        .bindAddress(reach.bindAddress())
        .port(port);
    try {
      wireMock =
          new WireMockServer(stubs == null ? options : options.withRootDirectory(stubs.toString()));
    } catch (MappingFileException e) {
      throw new BackendSetupException(String.valueOf(e.getMessage()), e);
    }
    try {
      wireMock.start();
      origin = "http://" + reach.urlHost() + ":" + wireMock.port();
    } catch (RuntimeException e) {
      wireMock.stop();
      throw new BackendSetupException(
          "Cannot listen on %s, port %d: %s".formatted(reach.bindAddress(), port, rootMessage(e)),
          e);
    }
  }

  /** Answers from this site from now on. */
  public void serve(Site site) {
    this.site = site;
  }

  /** Scheme, host and port. */
  public String origin() {
    return origin;
  }

  /** The server itself. */
  public WireMockServer wireMock() {
    return wireMock;
  }

  /** Forgets stubs, requests and global delays. */
  public void reset() {
    wireMock.resetAll();
    wireMock.updateGlobalSettings(GlobalSettings.defaults());
  }

  @Override
  public void close() {
    wireMock.stop();
  }

  private WireMockConfiguration configuration(OwnOrigin own) {
    return WireMockConfiguration.options()
        .httpServerFactory(new SiteJetty(() -> site, () -> wireMock().getStubMappings(), own))
        .httpClientFactory(new LazyHttpClients())
        .extensions(new SiteTransformer(() -> site))
        .notMatchedRendererFactory(MissingFiles::new)
        .notifier(new DebugLog())
        .stubRequestLoggingDisabled(true)
        // This optimisation would set the XML parsers of the user's whole JVM.
        .disableOptimizeXmlFactoriesLoading(true)
        // Compression costs more than it saves on loopback, and it alters ETags.
        .gzipDisabled(true)
        .http2PlainDisabled(true)
        .useChunkedTransferEncoding(Options.ChunkedEncodingPolicy.NEVER)
        .maxRequestJournalEntries(JOURNAL_ENTRIES)
        .maxLoggedResponseSize(JOURNALLED_BODY_BYTES)
        .jettyAcceptors(1)
        // Every delayed or held request occupies a thread.
        .containerThreads(100)
        .jettyStopTimeout(0L);
  }

  private static String rootMessage(Throwable e) {
    return e.getCause() == null ? String.valueOf(e.getMessage()) : rootMessage(e.getCause());
  }

  /** WireMock calls every 404 an error; a UI5 app causes some on each start. */
  private static final class DebugLog implements Notifier {
    private final System.Logger log = System.getLogger(Server.class.getName());

    @Override
    public void info(String message) {
      log.log(Level.TRACE, message);
    }

    @Override
    public void error(String message) {
      log.log(Level.DEBUG, message);
    }

    @Override
    public void error(String message, Throwable cause) {
      log.log(Level.DEBUG, message, cause);
    }
  }
}
