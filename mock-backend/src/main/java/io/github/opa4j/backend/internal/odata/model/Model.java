package io.github.opa4j.backend.internal.odata.model;

import io.github.opa4j.backend.internal.odata.dialect.Dialect;
import io.github.opa4j.backend.internal.odata.error.Errors;
import io.github.opa4j.backend.internal.odata.value.Syntax;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a metadata document declares.
 *
 * @param document the document, cleaned for serving
 * @param sets hidden ones too
 * @param imports what the service root can call; overloads share a name
 * @param bound V4's bound actions and functions
 * @param references the addresses of the documents that it refers to
 */
public record Model(
    Dialect dialect,
    String document,
    List<EntitySet> sets,
    List<StructType> types,
    List<Callable> imports,
    List<Callable> bound,
    List<ValueList> valueLists,
    List<String> references,
    List<String> warnings) {

  /**
   * Reads a metadata document. References to other documents are never followed.
   *
   * @throws IllegalArgumentException if a document is broken
   */
  public static Model read(byte[] metadata, List<byte[]> annotations) {
    return new MetadataReader(metadata, annotations).read();
  }

  /** The sets and singletons that have a URL. */
  public List<EntitySet> namedSets() {
    return sets.stream().filter(set -> set.kind() != EntitySet.Kind.HIDDEN).toList();
  }

  public @Nullable EntitySet set(String name) {
    for (EntitySet set : sets) {
      if (set.name().equals(name) && set.kind() != EntitySet.Kind.HIDDEN) {
        return set;
      }
    }
    return null;
  }

  /** A set that can hold entities of a type. */
  public @Nullable EntitySet setFor(StructType type) {
    return sets.stream()
        .filter(set -> type.isA(set.type()))
        .min(Comparator.comparing(EntitySet::kind)
            .thenComparing(set -> !set.type().equals(type)))
        .orElse(null);
  }

  /** A type by its name, qualified with a namespace or alias or not at all. */
  public @Nullable StructType type(String name) {
    return types.stream()
        .filter(type -> type.name().equals(Syntax.unqualified(name)))
        .min(Comparator.comparing(type -> !type.qualifiedName().equals(name)))
        .orElse(null);
  }

  /** The sentence for a name that is no set. */
  public String noSuchSet(String name) {
    return "The service has no entity set " + Errors.quote(name) + ". It has: "
        + Errors.choices(name, namedSets().stream().map(EntitySet::name).toList());
  }
}
