package io.github.opa4j.backend.internal.odata.dialect;

import java.util.Arrays;
import java.util.Locale;

/** The system query options that the engine carries out. */
public enum SystemOption {
  FILTER,
  ORDERBY,
  TOP,
  SKIP,
  SKIPTOKEN,
  COUNT,
  INLINECOUNT,
  SELECT,
  EXPAND,
  SEARCH,
  APPLY,
  COMPUTE,
  LEVELS,
  FORMAT,
  ID,
  SCHEMAVERSION;

  private final String spelling = "$" + name().toLowerCase(Locale.ROOT);

  /** Whether a name in lower case is one of these. */
  public static boolean exists(String name) {
    return Arrays.stream(values()).anyMatch(option -> option.spelling.equals(name));
  }

  /** The name in a URL, such as {@code $filter}. */
  @Override
  public String toString() {
    return spelling;
  }
}
