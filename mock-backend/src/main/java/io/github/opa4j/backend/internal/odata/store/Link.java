package io.github.opa4j.backend.internal.odata.store;

/**
 * A relation to one row that no foreign key expresses.
 *
 * @param key finds the row again after a test has replaced the rows of its set
 */
record Link(long id, Object key) {
  static Link to(Row row) {
    return new Link(row.id(), Index.keyOf(row.get(row.type().keys())));
  }
}
