package io.github.opa4j.features.internal.qunit;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One visit that a page needs. */
final class Job {
  enum Kind {
    /** Runs nothing, but learns what there is to share out among shards. */
    SURVEY,
    /** Runs the page from its start. */
    LEAD,
    /** Begins with a later journey, beside the others. */
    MIDWAY,
    /** Runs in order and at their own pace the modules that the other kinds left without a verdict. */
    DECIDING
  }

  final Kind kind;

  /** The keys of the modules to run, or null for all. */
  final @Nullable List<String> modules;

  final List<String> unhurried;

  /** The test that started last. */
  @Nullable
  Entry current;

  boolean hasFailure;

  Job(Kind kind, @Nullable List<String> modules, List<String> unhurried) {
    this.kind = kind;
    this.modules = modules;
    this.unhurried = unhurried;
  }

  boolean includes(String key) {
    return modules == null || modules.contains(key);
  }

  /** Says whether its failures are those of a plain browser. */
  boolean decides(boolean hurried) {
    return kind == Kind.DECIDING || (kind == Kind.LEAD && !hurried);
  }
}
