package io.github.opa4j.backend.capture;

import io.github.opa4j.backend.BackendSetupException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * Reads a service with GET alone, and saves it as {@code metadata.xml} and {@code mockdata}. No
 * request goes to another origin than the service's.
 *
 * <pre>{@code
 * Capture.of(URI.create("https://erp.example/odata/orders/")).rows(50).saveTo(folder);
 * }</pre>
 */
public final class Capture {
  /** The rows that are read of each set, unless {@link #rows} says otherwise. */
  public static final int DEFAULT_ROWS = 20;

  private static final int MOST_ROWS = 100_000;

  private final URI service;
  private final Credentials credentials = new Credentials();
  private int rows = DEFAULT_ROWS;
  private List<String> sets = List.of();
  private List<String> masked = List.of();
  private List<String> annotations = List.of();
  private boolean overwrite;
  private Consumer<String> progress = line -> {};

  /**
   * What a capture has saved.
   *
   * @param sets how many entity sets have a file
   * @param problems a sentence for each thing that was left out, or that masking has missed
   */
  public record Result(int sets, int rows, List<String> problems) {}

  private Capture(URI service) {
    this.service = service;
  }

  /** Begins with a service's root or {@code $metadata}. A query such as {@code sap-client=100} goes with each request. */
  public static Capture of(URI service) {
    if (service.getRawAuthority() != null && service.getRawAuthority().contains("@")) {
      throw new BackendSetupException("The service's URL must not hold a user or password");
    } else if (service.getHost() == null
        || !String.valueOf(service.getScheme()).matches("(?i)https?")) {
      throw new BackendSetupException(
          "A service has a URL such as https://erp.example/odata/orders/");
    }
    return new Capture(service);
  }

  /** How many rows to read of each set, and of each to-many navigation of those. */
  public Capture rows(int count) {
    if (count < 1 || count > MOST_ROWS) {
      throw new BackendSetupException("The number of rows is 1 to " + MOST_ROWS + ", not " + count);
    }
    rows = count;
    return this;
  }

  /** Reads only these sets, their value lists and what their rows refer to. None means all. */
  public Capture sets(List<String> names) {
    sets = List.copyOf(names);
    return this;
  }

  /** Replaces the values of properties, each named as {@code Email} or {@code Customers/Email}. */
  public Capture mask(List<String> properties) {
    masked = List.copyOf(properties);
    return this;
  }

  /** Saves these annotation documents too. Their URLs may be relative to the service. */
  public Capture annotations(List<String> urls) {
    annotations = List.copyOf(urls);
    return this;
  }

  /** Logs in with basic authentication. */
  public Capture basicAuthentication(String user, String password) {
    credentials.basic(user, password);
    return this;
  }

  /** Logs in with a bearer token. */
  public Capture bearerToken(String token) {
    credentials.bearer(token);
    return this;
  }

  /** Sends cookies, written as in the {@code Cookie} header. */
  public Capture cookies(String header) {
    credentials.cookies(header);
    return this;
  }

  /** Whether files that exist may be replaced. By default, nothing is written if one does. */
  public Capture overwrite(boolean allowed) {
    overwrite = allowed;
    return this;
  }

  /** Gets a line for each step. */
  public Capture progress(Consumer<String> listener) {
    progress = listener;
    return this;
  }

  /**
   * Reads the service, and then writes the files.
   *
   * @throws BackendSetupException if the metadata cannot be read, a name is unknown, or a file is in the way
   */
  public Result saveTo(Path folder) {
    Output output = new Output(folder, overwrite, credentials);
    Journal journal = new Journal(line -> progress.accept(credentials.hide(line)), credentials);
    try {
      Source source = new Source(new Remote(service, credentials), output, journal, rows);
      Masks masks = source.readDocuments(sets, masked, annotations);
      List<Harvest> harvests = source.readRows();
      masks.apply(harvests).forEach(journal::problem);
      harvests.forEach(harvest -> harvest.writeTo(output, !masked.isEmpty()));
      output.write().forEach(journal::problem);
      return new Result(
          harvests.stream().mapToInt(Harvest::setCount).sum(),
          harvests.stream().mapToInt(harvest -> harvest.all().size()).sum(),
          journal.problems());
    } catch (Refusal e) {
      throw new BackendSetupException(credentials.hide(String.valueOf(e.getMessage())));
    }
  }
}
