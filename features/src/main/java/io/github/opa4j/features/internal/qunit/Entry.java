package io.github.opa4j.features.internal.qunit;

import io.github.opa4j.Value;

/**
 * A test that a page has registered.
 *
 * @param key that of its outermost module, the same in each visit to the page
 * @param index its position among the tests with that key
 * @param opa whether it is an OPA5 test
 */
record Entry(String key, int index, String module, String name, boolean opa) {
  static Entry of(Value told) {
    return new Entry(
        told.get("key").asString(),
        told.get("index").asInt(),
        told.get("module").asString(),
        told.get("name").asString(),
        told.get("opa").asBoolean());
  }
}
