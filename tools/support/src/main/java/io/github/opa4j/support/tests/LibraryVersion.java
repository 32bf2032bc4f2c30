package io.github.opa4j.support.tests;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The version of JUnit or Cucumber that a project has chosen. */
public record LibraryVersion(int major, int minor) {
  private static final LibraryVersion OLDEST_JUNIT = new LibraryVersion(5, 8);
  private static final Pattern NUMBERS = Pattern.compile("(\\d{1,4})\\.(\\d{1,4})");

  /** Returns nothing for a version that is not known, as in a jar that has been repackaged. */
  public static Optional<LibraryVersion> of(@Nullable String text) {
    return Optional.ofNullable(text)
        .map(NUMBERS::matcher)
        .filter(Matcher::lookingAt)
        .map(found ->
            new LibraryVersion(Integer.parseInt(found.group(1)), Integer.parseInt(found.group(2))));
  }

  /** Takes any class of JUnit. Its Platform 1.x belongs to JUnit 5.x. */
  public static Optional<LibraryVersion> ofJUnit(Class<?> type) {
    return of(type.getPackage().getImplementationVersion())
        .map(version -> version.major == 1 ? new LibraryVersion(5, version.minor) : version);
  }

  /** Says what to do if this version of JUnit is too old for opa4j. */
  public Optional<String> faultAsJUnit() {
    return isBefore(OLDEST_JUNIT)
        ? Optional.of("opa4j needs JUnit " + OLDEST_JUNIT + " or newer, but this project has "
            + this + ". Import a newer org.junit:junit-bom.")
        : Optional.empty();
  }

  public boolean isBefore(LibraryVersion other) {
    return major < other.major || (major == other.major && minor < other.minor);
  }

  @Override
  public String toString() {
    return major + "." + minor;
  }
}
