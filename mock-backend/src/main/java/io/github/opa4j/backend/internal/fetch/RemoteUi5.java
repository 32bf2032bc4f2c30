package io.github.opa4j.backend.internal.fetch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.opa4j.backend.BackendSetupException;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.backend.internal.fetch.Fetcher.Refusal;
import io.github.opa4j.backend.internal.fetch.Shelf.Entry;
import io.github.opa4j.support.settings.ServerAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * The UI5 of a server, by way of a cache. Each release that the server has had gets a shelf of its
 * own, since the files of two do not work together.
 */
public final class RemoteUi5 {
  private static final String CORE = "sap-ui-core.js";
  private static final String VERSIONS = "sap-ui-version.json";
  private static final String CURRENT = "current";
  private static final Pattern VERSION = Pattern.compile("\"version\"\\s*:\\s*\"[^\"]*\"");
  private static final Duration TRUSTED_FOR = Duration.ofDays(1);

  /** The workers of a run start within this, and need not each ask what the server has. */
  private static final Duration SAME_START = Duration.ofSeconds(3);

  private final Ui5Address address;
  private final Fetcher fetcher;
  private final InstantSource clock;
  private final Shelf home;
  private final Instant opened;
  private final Release release;
  private final AtomicBoolean warned = new AtomicBoolean();

  /** Whether the server has shown, since this was opened, that it still has the release. */
  private volatile boolean confirmed;

  /** Whether it has failed to, so that old files are used without asking. */
  private volatile boolean offline;

  /**
   * What a server has.
   *
   * @param root the folder of {@code sap-ui-core.js} below the address
   * @param refreshed files from before this count as old
   */
  private record Release(String root, String name, Instant refreshed) {
    static Release of(Entry entry) {
      List<String> lines =
          new String(entry.content().orElseThrow(), UTF_8).lines().toList();
      return new Release(lines.get(0), lines.get(1), Instant.parse(lines.get(2)));
    }

    Optional<byte[]> bytes() {
      return Optional.of(String.join("\n", root, name, refreshed.toString()).getBytes(UTF_8));
    }
  }

  /** Asks the server only if the cache does not know it, is old, or is to be refreshed. */
  public RemoteUi5(ServerAddress server, Path cache, boolean refresh, InstantSource clock) {
    this.address = Ui5Address.of(server);
    this.fetcher = new Fetcher(server);
    this.clock = clock;
    this.home = new Shelf(cache.resolve(address.folderName()));
    this.opened = now();
    synchronized (lockFor(home, CURRENT)) {
      this.release = releaseToUse(refresh);
    }
  }

  private Release releaseToUse(boolean refresh) {
    Optional<Entry> noted = home.read(CURRENT);
    Optional<Release> known = noted.map(Release::of);
    if (known.isPresent() && !refresh && !hasExpired(noted.orElseThrow())) {
      confirmed = noted.orElseThrow().fetched().plus(SAME_START).isAfter(opened);
      return known.get();
    }
    try {
      Release found = ask(
          address.roots(), refresh ? opened : known.map(Release::refreshed).orElse(Instant.EPOCH));
      confirmed = true;
      return found;
    } catch (Refusal e) {
      if (known.isEmpty() || refresh) {
        throw failure("UI5", e, refresh ? "opa.ui5Refresh forbids the cache" : "");
      }
      offline = true;
      warn("Using the cached UI5 of " + address.base() + " unchecked, since " + e.getMessage());
      return known.get();
    }
  }

  /** Learns what the server has now, and notes that for later runs. */
  private Release ask(List<String> roots, Instant refreshed) throws Refusal {
    Refusal first = null;
    for (String root : roots) {
      try {
        Optional<byte[]> core = fetcher.get(address.resolve(root + CORE));
        if (core.isPresent()) {
          return note(root, core.get(), refreshed);
        }
      } catch (Refusal e) {
        first = first == null ? e : first;
      }
    }
    throw first != null
        ? first
        : new Refusal("the server has no "
            + String.join(" and no ", roots.stream().map(root -> root + CORE).toList()) + " there");
  }

  private Release note(String root, byte[] core, Instant refreshed) {
    // The file also has the time of its making, which a development server gives anew each time.
    Optional<Entry> versions = versionsIn(root);
    List<String> numbers = versions.flatMap(Entry::content).stream()
        .flatMap(bytes -> VERSION.matcher(new String(bytes, UTF_8)).results())
        .map(MatchResult::group)
        .toList();
    Release found =
        new Release(root, Shelf.hash(new String(core, ISO_8859_1) + numbers), refreshed);
    shelfOf(found).write(root + CORE, new Entry(Optional.of(core), now()));
    versions.ifPresent(entry -> shelfOf(found).write(root + VERSIONS, entry));
    home.write(CURRENT, new Entry(found.bytes(), now()));
    return found;
  }

  private Optional<Entry> versionsIn(String root) {
    try {
      return Optional.of(new Entry(fetcher.get(address.resolve(root + VERSIONS)), now()));
    } catch (Refusal unknown) {
      return Optional.empty();
    }
  }

  /** The parent of {@code resources}, as pages may name it. */
  public String base() {
    return address.base();
  }

  /**
   * A file below {@code resources/}.
   *
   * @throws BackendSetupException if neither the cache nor the server can say whether there is one
   */
  public Optional<byte[]> resource(String path) {
    return Ui5Address.isPlain(path) ? read(release.root() + path) : Optional.empty();
  }

  /** The same below {@code test-resources/}. */
  public Optional<byte[]> testResource(String path) {
    return Ui5Address.isPlain(path) ? read("test-resources/" + path) : Optional.empty();
  }

  private Optional<byte[]> read(String path) {
    Shelf shelf = shelfOf(release);
    synchronized (lockFor(shelf, path)) {
      Optional<Entry> kept = shelf.read(path);
      if (kept.isPresent() && (offline || !isOld(kept.get()))) {
        return kept.get().content();
      }
      try {
        confirm(path);
        Optional<byte[]> content = fetcher.get(address.resolve(path));
        shelf.write(path, new Entry(content, now()));
        return content;
      } catch (Refusal e) {
        BackendSetupException failure = failure(path, e, "");
        if (kept.isEmpty()) {
          warn(String.valueOf(failure.getMessage()));
          throw failure;
        }
        warn("Using the cached " + path + " of " + address.base() + " unchecked, since "
            + e.getMessage());
        return kept.get().content();
      }
    }
  }

  /** It also keeps a network that answers 404 to everything from filling the cache with that. */
  private void confirm(String path) throws Refusal {
    synchronized (lockFor(home, CURRENT)) {
      if (confirmed) {
        return;
      }
      offline = true;
      if (!ask(List.of(release.root()), release.refreshed()).name().equals(release.name())) {
        throw new Refusal("the server has got another UI5 since this run's other files were cached,"
            + " and " + path + " would not fit them. The next run takes the new one");
      }
      confirmed = true;
      offline = false;
    }
  }

  private boolean isOld(Entry entry) {
    return entry.fetched().isBefore(release.refreshed()) || hasExpired(entry);
  }

  private boolean hasExpired(Entry entry) {
    return !address.isVersioned() && entry.fetched().plus(TRUSTED_FOR).isBefore(opened);
  }

  private Shelf shelfOf(Release of) {
    return new Shelf(home.folder().resolve(of.name()));
  }

  /** The workers of a JVM share nothing but this, and one fetches a file while the others wait. */
  private static Object lockFor(Shelf shelf, String key) {
    return shelf.fileOf(key).toString().intern();
  }

  private Instant now() {
    return clock.instant().truncatedTo(ChronoUnit.MILLIS);
  }

  private BackendSetupException failure(String what, Refusal refusal, String butCache) {
    return new BackendSetupException("Cannot get " + what + " from " + address.base() + ": "
        + refusal.getMessage() + ". "
        + (butCache.isEmpty() ? "It is not in the cache " + home.folder() : butCache)
        + ". Check opa.ui5, and run once while that server is in reach. Behind a proxy, give the JVM"
        + " https.proxyHost and https.proxyPort.");
  }

  private void warn(String message) {
    if (!warned.getAndSet(true)) {
      System.getLogger(MockBackend.class.getName()).log(System.Logger.Level.WARNING, message);
    }
  }
}
