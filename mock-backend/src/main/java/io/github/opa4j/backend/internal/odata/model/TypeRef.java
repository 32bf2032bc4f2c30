package io.github.opa4j.backend.internal.odata.model;

import io.github.opa4j.backend.internal.odata.value.Primitive;
import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;

/**
 * The type of a property, parameter or expression.
 *
 * @param primitive STRING for an enum, UNTYPED for a structure
 */
public record TypeRef(
    Primitive primitive,
    @Nullable StructType struct,
    @Nullable EnumType enumType,
    boolean collection,
    Facets facets) {
  public static final TypeRef UNTYPED = of(Primitive.UNTYPED);

  public static TypeRef of(Primitive primitive) {
    return new TypeRef(primitive, null, null, false, Facets.NONE);
  }

  public static TypeRef of(StructType struct) {
    return new TypeRef(Primitive.UNTYPED, struct, null, false, Facets.NONE);
  }

  public TypeRef asCollection(boolean many) {
    return new TypeRef(primitive, struct, enumType, many, facets);
  }

  TypeRef with(Facets others) {
    return new TypeRef(primitive, struct, enumType, collection, others);
  }

  /** What a server stores where null is not allowed and nothing was given. */
  public @Nullable Object initialValue(OffsetDateTime now) {
    return facets.fit(primitive.initialValue(now));
  }

  public boolean isEntity() {
    return struct != null && struct.isEntity();
  }

  /** Whether this is one value of a primitive or enum type, or of no known type. */
  public boolean isScalar() {
    return struct == null && !collection;
  }

  public boolean isUntyped() {
    return isScalar() && primitive == Primitive.UNTYPED;
  }

  @Override
  public String toString() {
    String name = struct != null
        ? struct.qualifiedName()
        : enumType != null ? enumType.qualifiedName() : "Edm." + primitive.edmName();
    return collection ? "Collection(" + name + ")" : name;
  }
}
