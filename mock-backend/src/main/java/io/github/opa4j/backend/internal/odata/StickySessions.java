package io.github.opa4j.backend.internal.odata;

import io.github.opa4j.backend.internal.odata.model.EntitySet;
import io.github.opa4j.backend.internal.odata.model.StickyRole;
import io.github.opa4j.backend.internal.odata.store.Changes;
import io.github.opa4j.backend.internal.odata.store.Snapshot;
import io.github.opa4j.backend.internal.odata.store.Store;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Sessions in which a client edits data of its own, until it saves or discards. */
final class StickySessions {
  private static final String HEADER = "SAP-ContextId";

  private final Store shared;
  private final boolean supported;
  private final Map<String, Session> open = new ConcurrentHashMap<>();

  private record Session(String id, Snapshot start, Store store) {}

  StickySessions(Store shared) {
    this.shared = shared;
    this.supported = shared.read().model().sets().stream().anyMatch(EntitySet::hasStickySessions);
  }

  /** The way of one HTTP request, which may enter and leave sessions; empty if its own has ended. */
  Optional<Visit> visit(ODataRequest request) {
    String id = request.headers().getOrDefault(HEADER, "");
    return supported && !id.isEmpty()
        ? Optional.ofNullable(open.get(id)).map(Visit::new)
        : Optional.of(new Visit(null));
  }

  void endAll() {
    open.clear();
  }

  /** The session that an HTTP request is in, if any. */
  final class Visit {
    private @Nullable Session current;

    private Visit(@Nullable Session current) {
      this.current = current;
    }

    Store shared() {
      return shared;
    }

    boolean isInSession() {
      return current != null;
    }

    /** Runs one transaction's plans on the data that they are to see. If that throws, no session begins or ends. */
    <T> T run(List<Plan> plans, Function<Store, T> work) {
      Snapshot now = shared.read();
      List<StickyRole> roles = plans.stream()
          .map(plan -> Calls.stickyRole(now.model(), plan.path()))
          .filter(Objects::nonNull)
          .toList();
      Session session = current;
      if (session == null && (roles.contains(StickyRole.NEW) || roles.contains(StickyRole.EDIT))) {
        session = new Session("SID:" + UUID.randomUUID(), now, new Store(now));
      }
      if (session == null) {
        return work.apply(shared);
      }
      T result = work.apply(session.store());
      if (roles.contains(StickyRole.SAVE)) {
        save(session);
      }
      current =
          roles.contains(StickyRole.SAVE) || roles.contains(StickyRole.DISCARD) ? null : session;
      open.compute(session.id(), (id, old) -> current);
      return result;
    }

    /** UI5 stays in a session for as long as each answer names it. */
    ODataResponse label(ODataResponse response) {
      return current == null
          ? response
          : response.with(HEADER, current.id()).with("SAP-Http-Session-Timeout", "1800");
    }

    private void save(Session session) {
      shared.write(
          transaction -> Changes.carryOver(session.start(), session.store().read(), transaction));
    }
  }
}
