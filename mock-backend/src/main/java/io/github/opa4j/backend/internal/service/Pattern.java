package io.github.opa4j.backend.internal.service;

import io.github.opa4j.backend.ODataOperation;
import io.github.opa4j.backend.ODataOperation.Kind;
import io.github.opa4j.backend.OperationPattern;
import io.github.opa4j.backend.internal.odata.ODataService;
import io.github.opa4j.backend.internal.odata.json.Json;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An {@link OperationPattern} that can say how an operation differs from it. */
public final class Pattern implements OperationPattern {

  /** A kind of operation on a set, action or function. With no kind, it is any operation. */
  record Target(@Nullable Kind kind, String name) {}

  /** Says what is wrong with an operation, if anything is. */
  private record Condition(
      String description,
      Set<String> payloadNames,
      Function<ODataOperation, Optional<String>> check) {}

  private record Alternative(Target target, List<Condition> conditions) {
    boolean addresses(ODataOperation operation) {
      return target.kind == null
          || (target.kind == operation.kind() && target.name.equals(operation.name()));
    }

    List<String> differences(ODataOperation operation) {
      return conditions.stream()
          .flatMap(each -> each.check.apply(operation).stream())
          .toList();
    }

    @Override
    public String toString() {
      String kind = target.kind == null ? "any operation" : target.kind.name();
      return (kind.toLowerCase(Locale.ROOT) + " " + target.name).strip()
          + conditions.stream().map(each -> " " + each.description).collect(Collectors.joining());
    }
  }

  private final List<Alternative> alternatives;

  private Pattern(List<Alternative> alternatives) {
    this.alternatives = alternatives;
  }

  /** Operations of a kind on a set, action or function. */
  public static Pattern of(@Nullable Kind kind, String name) {
    return new Pattern(List.of(new Alternative(new Target(kind, name), List.of())));
  }

  /** Every operation. */
  public static Pattern any() {
    return of(null, "");
  }

  @Override
  public Pattern withKey(Object key) {
    return and("with key " + Json.write(key), operation -> {
      Map<String, @Nullable Object> actual = new LinkedHashMap<>(operation.key());
      if (!(key instanceof Map)) {
        actual.remove("IsActiveEntity");
      }
      boolean same = key instanceof Map
          ? ODataService.matches(key, actual)
          : actual.size() == 1
              && ODataService.matches(key, actual.values().iterator().next());
      return unless(
          same, actual.isEmpty() ? "it has no key" : "the key is " + Json.write(operation.key()));
    });
  }

  @Override
  public Pattern withQuery(String option, String value) {
    return and("with " + option + "=" + value, operation -> {
      String actual = operation.query().get(option);
      return unless(value.equals(actual), option + " is " + (actual == null ? "missing" : actual));
    });
  }

  @Override
  public Pattern withPayload(Map<String, ?> entries) {
    Map<String, ?> expected = new TreeMap<>(entries);
    return and("with payload " + Json.write(expected), expected.keySet(), operation -> {
      Map<String, @Nullable Object> actual = operation.payload();
      String wrong = expected.entrySet().stream()
          .filter(entry -> !actual.containsKey(entry.getKey())
              || !ODataService.matches(entry.getValue(), actual.get(entry.getKey())))
          .map(Map.Entry::getKey)
          .map(name ->
              name + " is " + (actual.containsKey(name) ? Json.write(actual.get(name)) : "missing"))
          .collect(Collectors.joining(", "));
      return unless(wrong.isEmpty(), wrong);
    });
  }

  @Override
  public Pattern where(String description, Predicate<ODataOperation> condition) {
    return and(
        "where " + description,
        operation -> unless(condition.test(operation), "not: " + description));
  }

  @Override
  public Pattern or(OperationPattern other) {
    return new Pattern(Stream.concat(alternatives.stream(), ((Pattern) other).alternatives.stream())
        .toList());
  }

  @Override
  public boolean matches(ODataOperation operation) {
    return alternatives.stream()
        .anyMatch(
            each -> each.addresses(operation) && each.differences(operation).isEmpty());
  }

  @Override
  public String toString() {
    return alternatives.stream().map(Alternative::toString).collect(Collectors.joining(" or "));
  }

  List<Target> targets() {
    return alternatives.stream().map(Alternative::target).toList();
  }

  /** The conditions that an operation fails; empty if its kind or name is another. */
  Optional<List<String>> differences(ODataOperation operation) {
    return alternatives.stream()
        .filter(each -> each.addresses(operation))
        .map(each -> each.differences(operation))
        .min(Comparator.comparingInt(List::size));
  }

  /** Tells of each payload name that is asked for, and of what. */
  void forEachPayloadName(BiConsumer<Target, String> visitor) {
    alternatives.forEach(each -> each.conditions.stream()
        .flatMap(condition -> condition.payloadNames.stream())
        .forEach(name -> visitor.accept(each.target, name)));
  }

  private Pattern and(String description, Function<ODataOperation, Optional<String>> check) {
    return and(description, Set.of(), check);
  }

  private Pattern and(
      String description,
      Set<String> payloadNames,
      Function<ODataOperation, Optional<String>> check) {
    Condition condition = new Condition(description, payloadNames, check);
    return new Pattern(alternatives.stream()
        .map(each -> new Alternative(
            each.target,
            Stream.concat(each.conditions.stream(), Stream.of(condition)).toList()))
        .toList());
  }

  private static Optional<String> unless(boolean fine, String difference) {
    return fine ? Optional.empty() : Optional.of(difference);
  }
}
