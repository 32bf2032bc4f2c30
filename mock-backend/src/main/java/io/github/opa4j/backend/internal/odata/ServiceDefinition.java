package io.github.opa4j.backend.internal.odata;

import static java.util.Objects.requireNonNull;

import io.github.opa4j.backend.internal.odata.model.Callable;
import io.github.opa4j.backend.internal.odata.model.EntitySet;
import io.github.opa4j.backend.internal.odata.model.Model;
import io.github.opa4j.backend.internal.odata.model.StructType;
import io.github.opa4j.backend.internal.odata.store.Inserter;
import io.github.opa4j.backend.internal.odata.store.RowGenerator;
import io.github.opa4j.backend.internal.odata.store.Snapshot;
import io.github.opa4j.backend.internal.odata.store.Transaction;
import io.github.opa4j.backend.internal.odata.store.Warnings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A service's metadata and initial rows. Immutable, so any number of services may share one. */
public final class ServiceDefinition {
  /** The file in which a user declares relations. */
  public static final String RELATIONS_FILE = "opa-relations.json";

  private final Snapshot seed;
  private final Set<EntitySet> given;
  private final List<String> warnings;

  private ServiceDefinition(Snapshot seed, Set<EntitySet> given, List<String> warnings) {
    this.seed = seed;
    this.given = Set.copyOf(given);
    this.warnings = List.copyOf(warnings);
  }

  /**
   * Reads metadata; the entity sets are empty.
   *
   * @param annotations annotation files, which may declare drafts and ETags
   * @throws IllegalArgumentException if the metadata is broken; the message has line and column, and
   *     the caller adds the file's name
   */
  public static ServiceDefinition parse(byte[] metadata, List<byte[]> annotations) {
    Model model = Model.read(metadata, annotations);
    return new ServiceDefinition(Snapshot.empty(model), Set.of(), model.warnings());
  }

  /**
   * This service with these initial rows.
   *
   * @param rows by the name of an entity set, singleton or entity type (exact, else without case).
   *     Other names give a warning. Values are coerced to their declared types.
   */
  public ServiceDefinition withRows(Map<String, ? extends List<? extends Map<String, ?>>> rows) {
    Map<EntitySet, String> sources = new LinkedHashMap<>();
    for (EntitySet set : seed.model().sets()) {
      String name = sourceOf(set, new TreeSet<>(rows.keySet()));
      if (name != null) {
        sources.put(set, name);
      }
    }
    Transaction transaction = new Transaction(seed);
    Warnings faults = new Warnings();
    sources.keySet().forEach(transaction::clear);
    Map<EntitySet, List<? extends Map<?, ?>>> data = new LinkedHashMap<>();
    sources.forEach((set, name) -> data.put(set, requireNonNull(rows.get(name))));
    new Inserter(transaction, faults).insertAll(data);

    List<String> all = new ArrayList<>(warnings);
    rows.keySet().stream()
        .filter(name -> !sources.containsValue(name))
        .forEach(name ->
            all.add("The rows of " + name + " are not used: no entity set goes by that name."));
    all.addAll(faults.list());
    Set<EntitySet> filled = new HashSet<>(given);
    filled.addAll(sources.keySet());
    return new ServiceDefinition(transaction.snapshot(), filled, all);
  }

  /** This service with a relation declared, as by {@link ODataService#relate}. */
  public ServiceDefinition withRelation(String navigation, Map<String, String> properties) {
    Transaction transaction = new Transaction(seed);
    Relations.declare(transaction, navigation, properties);
    return new ServiceDefinition(transaction.snapshot(), given, warnings);
  }

  /** This service with generated rows in each set that {@link #withRows} gave none. */
  public ServiceDefinition withGeneratedRows(int rowsPerSet, long randomSeed) {
    List<EntitySet> empty = seed.model().sets().stream()
        .filter(set -> !given.contains(set))
        .filter(set ->
            set.kind() == EntitySet.Kind.SINGLETON || seed.table(set).rows().isEmpty())
        .toList();
    return new ServiceDefinition(
        RowGenerator.fill(seed, empty, rowsPerSet, randomSeed), given, warnings);
  }

  /** The OData version: 2 or 4. */
  public int version() {
    return seed.dialect().version();
  }

  /** The names of entity sets and singletons, each with the unqualified name of its type. */
  public Map<String, String> entitySets() {
    Map<String, String> names = new LinkedHashMap<>();
    seed.model().namedSets().forEach(set -> names.put(set.name(), set.type().name()));
    return names;
  }

  /** The same, and the types of the entities that only navigation reaches, such as contained ones. */
  public Map<String, String> homes() {
    Map<String, String> names = entitySets();
    seed.model().sets().forEach(set -> names.putIfAbsent(set.name(), set.type().name()));
    return names;
  }

  /** The type of a set's entities. */
  public StructType typeOf(String entitySet) {
    return Lookup.set(seed.model(), entitySet).type();
  }

  /** Whether the initial rows of a set have a property that its type lacks. */
  public boolean hasUndeclared(String entitySet, String property) {
    return seed.table(Lookup.set(seed.model(), entitySet)).hasUndeclared(property);
  }

  /** The unqualified names of actions, functions and function imports. */
  public List<String> callables() {
    return allCallables().map(Callable::name).distinct().toList();
  }

  /** The parameters of all that have this name. */
  public List<String> parametersOf(String callable) {
    return allCallables()
        .filter(each -> each.name().equals(callable))
        .flatMap(each -> each.parameters().keySet().stream())
        .toList();
  }

  private Stream<Callable> allCallables() {
    return Stream.concat(seed.model().imports().stream(), seed.model().bound().stream());
  }

  /** Where metadata or rows are faulty: one sentence per cause. */
  public List<String> warnings() {
    return warnings;
  }

  /** The metadata with the initial rows. */
  public Snapshot seed() {
    return seed;
  }

  /** A name that a set goes by is never taken for the type of another. */
  private @Nullable String sourceOf(EntitySet set, Set<String> names) {
    boolean hidden = set.kind() == EntitySet.Kind.HIDDEN;
    List<Predicate<String>> rules = List.of(
        name -> !hidden && name.equals(set.name()),
        name -> name.equals(set.type().name()) || name.equals(set.type().qualifiedName()),
        name -> name.equalsIgnoreCase(set.name()),
        name -> name.equalsIgnoreCase(set.type().name()));
    return rules.stream()
        .flatMap(rule -> names.stream().filter(rule))
        .filter(
            name -> seed.model().set(name) == null || set.equals(seed.model().set(name)))
        .findFirst()
        .orElse(null);
  }
}
