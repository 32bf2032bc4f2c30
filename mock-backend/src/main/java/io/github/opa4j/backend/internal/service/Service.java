package io.github.opa4j.backend.internal.service;

import io.github.opa4j.backend.MockService;
import io.github.opa4j.backend.ODataHandler;
import io.github.opa4j.backend.ODataOperation;
import io.github.opa4j.backend.ODataOperation.Kind;
import io.github.opa4j.backend.OperationPattern;
import io.github.opa4j.backend.OperationRule;
import io.github.opa4j.backend.internal.data.LoadedService;
import io.github.opa4j.backend.internal.manifest.ServiceSource;
import io.github.opa4j.backend.internal.odata.ODataService;
import io.github.opa4j.backend.internal.odata.model.StructType;
import io.github.opa4j.backend.internal.odata.store.Warnings;
import io.github.opa4j.support.tests.SoftBlock;
import io.github.opa4j.support.tests.UserCode;
import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/** A {@link MockService}: the same object through all resets. */
final class Service implements MockService {
  private final ServiceSource source;
  private final LoadedService files;
  private final Traffic traffic;
  private final Set<String> testWarnings = new CopyOnWriteArraySet<>();
  private final Set<String> addedTo = ConcurrentHashMap.newKeySet();
  private volatile Session session;

  Service(ServiceSource source, LoadedService files, Traffic traffic) {
    this.source = source;
    this.files = files;
    this.traffic = traffic;
    session = newSession();
    WarningLog.add(source, warnings());
  }

  Session session() {
    return session;
  }

  void reset() {
    Session last = session;
    session = newSession();
    testWarnings.clear();
    addedTo.clear();
    last.end();
  }

  @Override
  public String name() {
    return source.name();
  }

  @Override
  public String url() {
    return traffic.origin() + source.address().path() + "/";
  }

  @Override
  public List<String> entitySets() {
    return List.copyOf(files.definition().entitySets().keySet());
  }

  @Override
  public List<String> warnings() {
    return Stream.of(files.warnings(), testWarnings, session.engine().unrelatedNavigations())
        .flatMap(Collection::stream)
        .toList();
  }

  @Override
  public List<Map<String, @Nullable Object>> rows(String entitySet) {
    return engine().rows(entitySet);
  }

  @Override
  public void replaceRows(String entitySet, List<? extends Map<String, ?>> rows) {
    warn(engine().replaceRows(entitySet, rows));
    logUnrelated();
  }

  @Override
  public void addRow(String entitySet, Map<String, ?> row) {
    warn(engine().addRows(entitySet, List.of(row)));
    if (addedTo.add(entitySet)) {
      logUnrelated();
    }
  }

  @Override
  public void updateRow(String entitySet, Map<String, ?> key, Map<String, ?> changes) {
    engine().updateRow(entitySet, key, changes);
  }

  @Override
  public void onCall(String name, ODataHandler handler) {
    Session current = session.reliedOn();
    current
        .engine()
        .onCall(
            name,
            call -> current.watched(name, "The handler of " + name, () -> handler.handle(call)));
  }

  @Override
  public void relate(String navigation, Map<String, String> properties) {
    session.engine().relate(navigation, properties);
  }

  @Override
  public OperationRule on(OperationPattern pattern) {
    return new Rule(session.reliedOn(), checked(pattern), Integer.MAX_VALUE);
  }

  @Override
  public void expireCsrfToken() {
    session.engine().expireCsrfToken();
  }

  @Override
  public void requireCsrfToken(boolean required) {
    session.engine().requireCsrfToken(required);
  }

  @Override
  public void verify(OperationPattern pattern) {
    Pattern checked = checked(pattern);
    SoftBlock.check(
        traffic.timeout(), patience -> session.reliedOn().log().verifyAny(checked, patience));
  }

  @Override
  public void verify(int times, OperationPattern pattern) {
    if (times < 0) {
      throw new IllegalArgumentException("Nothing happens " + times + " times");
    }
    Pattern checked = checked(pattern);
    if (times == 0) {
      checked.forEachPayloadName(this::requireKnown);
    }
    SoftBlock.check(traffic.timeout(), patience -> verify(times, checked, patience));
  }

  private void verify(int times, Pattern checked, Duration patience) {
    session.reliedOn().log().verify(times, checked, patience);
    if (times == 0
        && (session.isBypassed() || session.inPageMock().rivalOf(checked).isPresent())) {
      throw UserCode.startingThere(new AssertionFailedError(
          ("Expected 0 x %s\nbut %s cannot tell, because a mock server in the page answers in its place."
                  + " Switch that off with inPageMock = false, or in a feature: Given the in-page mock is off")
              .formatted(checked, name())));
    }
  }

  @Override
  public List<ODataOperation> operations(OperationPattern pattern) {
    return session.log().operations(checked(pattern));
  }

  @Override
  public void clearOperations() {
    session.log().clear();
  }

  @Override
  public String toString() {
    return name() + " at " + url();
  }

  /** A misspelt name would match nothing, and so pass a check for none. */
  private Pattern checked(OperationPattern given) {
    Pattern pattern = (Pattern) given;
    for (Pattern.Target target : pattern.targets()) {
      boolean call = target.kind() == Kind.CALL;
      List<String> known = call
          ? files.definition().callables()
          : List.copyOf(files.definition().homes().keySet());
      if (target.kind() != null
          && target.kind() != Kind.METADATA
          && !known.contains(target.name())) {
        throw new IllegalArgumentException("%s has no %s \"%s\". It has: %s"
            .formatted(
                name(),
                call ? "action or function" : "entity set",
                target.name(),
                known.isEmpty() ? "none" : String.join(", ", known)));
      }
    }
    return pattern;
  }

  /** Apps also send properties that only their data have, and annotations. */
  private void requireKnown(Pattern.Target target, String name) {
    if (target.kind() == null || target.kind() == Kind.METADATA) {
      return;
    }
    Set<String> known = new LinkedHashSet<>();
    if (target.kind() == Kind.CALL) {
      known.addAll(files.definition().parametersOf(target.name()));
    } else {
      StructType type = files.definition().typeOf(target.name());
      type.properties().forEach(property -> known.add(property.name()));
      type.navigations().forEach(navigation -> known.add(navigation.name()));
      if (!known.contains(name)) {
        rows(target.name()).forEach(row -> known.addAll(row.keySet()));
      }
    }
    if (!known.contains(name) && !name.contains("@")) {
      throw new IllegalArgumentException("No payload for %s has \"%s\". It may have: %s"
          .formatted(target.name(), name, known.isEmpty() ? "nothing" : String.join(", ", known)));
    }
  }

  private Session newSession() {
    Session fresh = new Session(source.name(), files.definition(), traffic);
    fresh.engine().requireCsrfToken(source.usesCsrfToken());
    return fresh;
  }

  private ODataService engine() {
    return session.reliedOn().engine();
  }

  private void warn(Warnings warnings) {
    WarningLog.add(source, warnings.list().stream().filter(testWarnings::add).toList());
    warnings
        .undeclared()
        .forEach((set, names) -> names.stream()
            .filter(property -> !files.definition().hasUndeclared(set, property))
            .forEach(property -> session
                .doubts()
                .unknownProperty(
                    set,
                    property,
                    "A row was given for %s, but %s"
                        .formatted(set, files.definition().typeOf(set).noSuchMember(property)))));
  }

  private void logUnrelated() {
    WarningLog.add(source, session.engine().unrelatedNavigations());
  }
}
