package io.github.opa4j.cli;

/** The exit codes of every command. */
final class Exit {
  static final int PASSED = 0;
  static final int FAILED = 1;
  static final int BAD_CALL = 2;

  private Exit() {}
}
