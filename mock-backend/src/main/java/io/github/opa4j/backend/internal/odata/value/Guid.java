package io.github.opa4j.backend.internal.odata.value;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Locale;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A GUID that keeps its spelling, and compares without case. */
public final class Guid implements Comparable<Guid> {
  public static final Guid ZERO = new Guid("00000000-0000-0000-0000-000000000000");

  private static final Pattern DASHED =
      Pattern.compile("\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
  private static final Pattern LOOSE = Pattern.compile(
      "\\{?(\\p{XDigit}{8})-?(\\p{XDigit}{4})-?(\\p{XDigit}{4})-?(\\p{XDigit}{4})-?(\\p{XDigit}{12})}?");

  private final String text;
  private final String lowerCase;

  private Guid(String text) {
    this.text = text;
    this.lowerCase = text.toLowerCase(Locale.ROOT);
  }

  /** Also reads ABAP's form without dashes. Null if the text is no GUID. */
  public static @Nullable Guid parse(String text) {
    if (DASHED.matcher(text).matches()) {
      return new Guid(text);
    }
    Matcher loose = LOOSE.matcher(text);
    return loose.matches() ? new Guid(loose.replaceFirst("$1-$2-$3-$4-$5")) : null;
  }

  /** The same GUID for the same name, so that runs repeat. */
  public static Guid derivedFrom(String name) {
    return new Guid(UUID.nameUUIDFromBytes(name.getBytes(UTF_8)).toString());
  }

  String lowerCase() {
    return lowerCase;
  }

  @Override
  public int compareTo(Guid other) {
    return lowerCase.compareTo(other.lowerCase);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Guid that && lowerCase.equals(that.lowerCase);
  }

  @Override
  public int hashCode() {
    return lowerCase.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }
}
