package io.github.opa4j.backend.internal.service;

import static java.util.Objects.requireNonNull;

import com.github.tomakehurst.wiremock.http.Request;
import com.github.tomakehurst.wiremock.http.Response;
import io.github.opa4j.backend.BackendDoubt;
import io.github.opa4j.backend.MockService;
import io.github.opa4j.backend.internal.manifest.Address;
import io.github.opa4j.backend.internal.manifest.AppDescription;
import io.github.opa4j.backend.internal.odata.error.Errors;
import io.github.opa4j.backend.internal.odata.value.Percent;
import io.github.opa4j.backend.internal.server.UrlPaths;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The OData services of a backend, by name and by URL. */
public final class Services {
  private final List<Mount> mounts;
  private final List<Service> mocked;
  private final Traffic traffic;
  private final Set<BackendDoubt> refusals = new CopyOnWriteArraySet<>();

  /** Loads each service that has metadata. */
  public Services(AppDescription app, int generatedRows, Traffic traffic) {
    this.traffic = traffic;
    mounts = Mounts.load(app, generatedRows, traffic);
    mocked =
        mounts.stream().map(Mount::service).filter(Objects::nonNull).distinct().toList();
  }

  /** Those that are mocked from files, the main one first. */
  public List<MockService> all() {
    return mounts.stream()
        .filter(Mount::listed)
        .<MockService>map(mount -> requireNonNull(mount.service()))
        .distinct()
        .toList();
  }

  /** Where all services are, mocked or not. */
  public List<Address> addresses() {
    return mounts.stream().map(Mount::address).toList();
  }

  /** The first that is mocked. */
  public MockService main() {
    if (mocked.isEmpty()) {
      throw new IllegalStateException(
          mounts.isEmpty()
              ? "The app has no OData service: its manifest names none, and there is no localService/metadata.xml"
              : mounts.get(0).missing());
    }
    return mocked.get(0);
  }

  /** By the name of a data source, else of a model, else by URI. */
  public MockService named(String name) {
    Mount mount = mounts.stream()
        .filter(
            each -> each.source().names().contains(name) || each.address().uri().equals(name))
        .min(Comparator.comparing(each -> !each.source().name().equals(name)))
        .orElseThrow(() ->
            new IllegalArgumentException("There is no OData service \"%s\". There are: %s"
                .formatted(
                    name,
                    Errors.choices(
                        name,
                        mounts.stream()
                            .map(each -> each.source().name())
                            .distinct()
                            .toList()))));
    Service service = mount.service();
    if (service == null) {
      throw new IllegalArgumentException(mount.missing());
    }
    return service;
  }

  /** Gives each service its initial data, and ends the requests that wait. */
  public void reset() {
    traffic.csrfToken().expire();
    mocked.forEach(Service::reset);
    refusals.clear();
  }

  /** What is doubtful since the last reset. */
  public List<BackendDoubt> doubts() {
    return Stream.concat(
            mocked.stream().flatMap(service -> service.session().allDoubts()), refusals.stream())
        .toList();
  }

  /** Notes that a mock server in the page has taken a request for this path. */
  public void takenInPage(String path) {
    mountAt(path).ifPresent(mount -> {
      if (mount.service() != null) {
        mount
            .service()
            .session()
            .inPageMock()
            .took(Percent.decode(path.substring(mount.address().endIn(path).orElseThrow())));
      }
    });
  }

  /** Whether a request goes to a service that is mocked. */
  public boolean mocks(Request request) {
    return mountAt(pathOf(request)).filter(mount -> mount.missing().isEmpty()).isPresent();
  }

  /** Whether a request goes below the root of a service, other than one at the server's own root. */
  public boolean covers(Request request) {
    return mountAt(pathOf(request))
        .filter(mount -> !mount.address().segments().isEmpty())
        .isPresent();
  }

  /** What answers a request, if it goes to a service. */
  public Optional<Supplier<Response>> endpoint(Request request) {
    return mountAt(pathOf(request)).map(mount -> () -> {
      Service service = mount.service();
      if (service == null && mount.document() != null) {
        return HttpBridge.document(request, mount.document());
      } else if (service == null) {
        refusals.add(new BackendDoubt(
            BackendDoubt.Kind.FAILED_READ, mount.source().name(), "", mount.missing()));
        return HttpBridge.refusal(mount.missing());
      }
      return HttpBridge.answer(
          service.session(),
          request,
          mount.address().endIn(pathOf(request)).orElseThrow(),
          mount.document());
    });
  }

  /** The longest root wins, then the one whose parameters the path has, then one that is mocked. */
  private Optional<Mount> mountAt(String path) {
    String decoded = Percent.decode(path) + "/";
    return mounts.stream()
        .filter(mount -> mount.address().endIn(path).isPresent())
        .max(Comparator.<Mount>comparingInt(mount -> mount.address().segments().size())
            .thenComparing(mount -> !mount.address().parameters().isEmpty()
                && decoded.contains(mount.address().parameters() + "/"))
            .thenComparing(mount -> mount.service() != null));
  }

  private static String pathOf(Request request) {
    return UrlPaths.withoutQuery(request.getUrl());
  }
}
