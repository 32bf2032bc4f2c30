package io.github.opa4j.backend.internal.odata.dialect;

/** A behaviour that one version has and the other lacks. */
public enum Trait {
  /** {@code /$count} counts what {@code $top} and {@code $skip} leave. */
  COUNTS_AFTER_PAGING,
  /** {@code $select} on an analytical type sums the measures up. */
  SUMS_BY_SELECTION,
  /** {@code $expand} and {@code $select} hold paths, and only what is selected is expanded. */
  EXPANDS_BY_PATHS,
  /** A filter through a to-many navigation means "any". */
  IMPLICIT_ANY,
  /** A call finds its entity by the key among its parameters, and answers with its address. */
  BINDS_BY_PARAMETERS,
  /** A navigation that nothing relates leads to all rows, as in UI5's MockServer. */
  UNRELATED_MEANS_ALL,
  /** A batch goes on after a failure without being asked to. */
  CONTINUES_ON_ERROR,
  /** A batch may be JSON. */
  JSON_BATCH,
  /** An entity comes with its key, whatever is selected. */
  ALWAYS_SENDS_KEYS,
  /** An update answers with the entity, unless the client prefers otherwise. */
  UPDATE_RETURNS_ENTITY,
  /** An update through an empty to-one navigation creates the entity. */
  UPSERTS,
  /** PATCH may address a collection. */
  DELTA_UPDATES,
  /** A nested collection in an update is the whole collection. */
  NESTED_LISTS_REPLACE,
  /** {@code Prefer: handling=strict} turns warnings into a refusal. */
  STRICT_HANDLING,
  /** A key may be written as path segments: {@code Orders/1}. */
  KEYS_AS_SEGMENTS,
  /** A time has no more decimals than its Precision, which is 0 unless it is declared. */
  EXACT_TIME_PRECISION
}
