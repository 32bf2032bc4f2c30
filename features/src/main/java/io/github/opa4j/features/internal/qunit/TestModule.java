package io.github.opa4j.features.internal.qunit;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** An outermost QUnit module. Its tests stay together and in their order. */
final class TestModule {
  final String key;
  private final SortedMap<Integer, Entry> tests = new TreeMap<>();
  private final Set<Integer> judged = new HashSet<>();

  /** The first job that has entered it. */
  @Nullable
  Job taker;

  /** Whether it has been found to go on with the app of an earlier module. */
  boolean dependent;

  /** Whether it has a failure, after which its app may be left running. */
  boolean failed;

  /** Whether another shard reports it. */
  boolean foreign;

  TestModule(String key) {
    this.key = key;
  }

  void add(Entry test) {
    tests.putIfAbsent(test.index(), test);
  }

  /** Returns false if the test has its verdict already, or gets it elsewhere. */
  boolean judge(Entry test) {
    return !foreign && judged.add(test.index());
  }

  List<Entry> unjudged() {
    return foreign
        ? List.of()
        : tests.values().stream().filter(test -> !judged.contains(test.index())).toList();
  }

  boolean isOpen() {
    return !foreign && judged.size() < tests.size();
  }

  boolean isFree() {
    return taker == null && !foreign;
  }

  /** Says whether a fresh page may try to begin with it. */
  boolean mayGoFirst() {
    return !dependent && Objects.requireNonNull(tests.get(tests.firstKey())).opa();
  }

  int size() {
    return tests.size();
  }
}
