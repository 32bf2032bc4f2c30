package io.github.opa4j.reports.internal.store;

import io.github.opa4j.support.process.Os;
import java.time.Instant;
import java.util.Optional;

/**
 * The process whose life is one run: the build for a forked test JVM, else the JVM itself.
 *
 * @param started tells it from a later process with the same number
 * @param daemon whether it outlives a build, as those of mvnd and Gradle do
 */
public record Owner(long pid, long started, boolean daemon) {
  /** Each JVM works out a start time by itself, from the time of booting. */
  private static final long SLACK_MILLIS = 2000;

  static Owner ofThisRun() {
    String command = System.getProperty("sun.java.command", "");
    boolean forked = command.matches("(?s).*(surefirebooter|ForkedBooter|GradleWorkerMain).*");
    Optional<ProcessHandle> build = forked ? ProcessHandle.current().parent() : Optional.empty();
    while (build.isPresent() && !isJava(build.get())) {
      build = build.get().parent();
    }
    Owner owner = of(build.orElse(ProcessHandle.current()));
    // Windows does not tell another process's command line, but only a daemon starts such a worker.
    return build.isPresent() && Os.isWindows() && command.contains("GradleWorkerMain")
        ? new Owner(owner.pid, owner.started, true)
        : owner;
  }

  static Owner of(ProcessHandle process) {
    ProcessHandle.Info info = process.info();
    return new Owner(
        process.pid(),
        info.startInstant().map(Instant::toEpochMilli).orElse(0L),
        info.commandLine().orElse("").matches("(?s).*(mvndaemon|-Dmvnd\\.|GradleDaemon).*"));
  }

  private static boolean isJava(ProcessHandle process) {
    return process.info().command().orElse("").matches(".*[/\\\\]javaw?(\\.exe)?");
  }

  boolean isAlive() {
    return ProcessHandle.of(pid)
        .filter(process -> Math.abs(of(process).started - started) <= SLACK_MILLIS)
        .isPresent();
  }
}
