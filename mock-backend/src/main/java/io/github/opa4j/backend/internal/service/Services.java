package io.github.opa4j.backend.internal.service;

import static java.util.Objects.requireNonNull;

import com.github.tomakehurst.wiremock.http.Request;
import com.github.tomakehurst.wiremock.http.Response;
import io.github.opa4j.backend.BackendDoubt;
import io.github.opa4j.backend.MockService;
import io.github.opa4j.backend.internal.data.LoadedService;
import io.github.opa4j.backend.internal.manifest.ServiceSource;
import io.github.opa4j.backend.internal.odata.value.Percent;
import io.github.opa4j.backend.internal.server.UrlPaths;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The OData services of a backend, by name and by URL. */
public final class Services {
  private final List<ServiceSource> sources;
  private final Map<ServiceSource, Service> mocked = new LinkedHashMap<>();
  private final Map<ServiceSource, Doubts> refused = new ConcurrentHashMap<>();

  /** Loads each service that has metadata. */
  public Services(List<ServiceSource> sources, int generatedRows, Traffic traffic) {
    this.sources = sources;
    for (ServiceSource source : sources) {
      if (source.metadata() != null) {
        LoadedService files = LoadedService.load(
            source.metadata(), source.annotations(), source.data(), generatedRows);
        mocked.put(source, new Service(source, files, traffic));
      }
    }
  }

  /** Those that are mocked, the main one first. */
  public List<MockService> all() {
    return sources.stream()
        .<MockService>map(mocked::get)
        .filter(Objects::nonNull)
        .toList();
  }

  /** The first that is mocked. */
  public MockService main() {
    if (mocked.isEmpty()) {
      throw new IllegalStateException(
          sources.isEmpty()
              ? "The app has no OData service: its manifest names none, and there is no localService/metadata.xml"
              : notMocked(sources.get(0)));
    }
    return all().get(0);
  }

  /** By the name of a data source, else of a model, else by URI. */
  public MockService named(String name) {
    ServiceSource source = sources.stream()
        .filter(each -> each.names().contains(name) || each.address().uri().equals(name))
        .min(Comparator.comparing(each -> !each.name().equals(name)))
        .orElseThrow(() ->
            new IllegalArgumentException("There is no OData service \"%s\". There are: %s"
                .formatted(
                    name,
                    sources.isEmpty()
                        ? "none"
                        : sources.stream()
                            .map(ServiceSource::name)
                            .collect(Collectors.joining(", ")))));
    Service service = mocked.get(source);
    if (service == null) {
      throw new IllegalArgumentException(notMocked(source));
    }
    return service;
  }

  /** Gives each service its initial data, and ends the requests that wait. */
  public void reset() {
    mocked.values().forEach(Service::reset);
    refused.clear();
  }

  /** What is doubtful since the last reset. */
  public List<BackendDoubt> doubts() {
    return Stream.concat(
            mocked.values().stream().flatMap(service -> service.session().allDoubts()),
            sources.stream()
                .map(refused::get)
                .filter(Objects::nonNull)
                .flatMap(doubts -> doubts.list().stream()))
        .toList();
  }

  /** Notes that a mock server in the page has taken a request for this path. */
  public void takenInPage(String path) {
    sourceOf(path)
        .filter(mocked::containsKey)
        .ifPresent(source -> requireNonNull(mocked.get(source))
            .session()
            .inPageMock()
            .took(Percent.decode(path.substring(source.address().endIn(path).orElseThrow()))));
  }

  /** Whether a request goes to a service that is mocked. */
  public boolean mocks(Request request) {
    return sourceOf(request).filter(mocked::containsKey).isPresent();
  }

  /** What answers a request, if it goes to a service. */
  public Optional<Supplier<Response>> endpoint(Request request) {
    return sourceOf(request).map(source -> () -> {
      Service service = mocked.get(source);
      int rootEnd =
          source.address().endIn(UrlPaths.withoutQuery(request.getUrl())).orElseThrow();
      if (service == null) {
        refused
            .computeIfAbsent(source, each -> new Doubts(each.name()))
            .notMocked(notMocked(source));
        return HttpBridge.refusal(notMocked(source));
      }
      return HttpBridge.answer(service.session(), request, rootEnd);
    });
  }

  private Optional<ServiceSource> sourceOf(Request request) {
    return sourceOf(UrlPaths.withoutQuery(request.getUrl()));
  }

  private Optional<ServiceSource> sourceOf(String path) {
    return sources.stream()
        .filter(source -> source.address().endIn(path).isPresent())
        .max(Comparator.comparingInt(source -> source.address().segments().size()));
  }

  private static String notMocked(ServiceSource source) {
    return ("The OData service %s (%s) is not mocked, because the app has no metadata for it."
            + " Save its $metadata as localService/metadata.xml, or name the file as localUri in the manifest")
        .formatted(source.name(), source.address().uri());
  }
}
