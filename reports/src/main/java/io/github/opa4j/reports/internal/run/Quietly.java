package io.github.opa4j.reports.internal.run;

import io.github.opa4j.reports.internal.store.ReportFolder;
import java.io.IOException;

/** A failure to report must never change or hide a test's result. */
public final class Quietly {
  private Quietly() {}

  /** Does the work, and returns whether it could. */
  public static boolean run(ReportFolder.Work work) {
    // A test that has timed out leaves its thread interrupted, which would close every file
    // channel.
    boolean interrupted = Thread.interrupted();
    try {
      work.run();
      return true;
    } catch (IOException | RuntimeException | LinkageError | AssertionError | OutOfMemoryError e) {
      System.Logger log = System.getLogger("io.github.opa4j.reports");
      log.log(System.Logger.Level.WARNING, "opa4j could not write all of its report: " + e);
      log.log(System.Logger.Level.DEBUG, "Where that happened", e);
      return false;
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
