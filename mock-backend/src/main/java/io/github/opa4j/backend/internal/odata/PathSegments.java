package io.github.opa4j.backend.internal.odata;

import io.github.opa4j.backend.internal.odata.value.Percent;
import io.github.opa4j.backend.internal.odata.value.Syntax;

/** Walks through the segments of a resource path, past empty ones and Gateway's {@code ;v=2}. */
final class PathSegments {
  private final String text;

  /** The same text, in which only the slashes that were not encoded are slashes. */
  private final String separators;

  private int at;

  PathSegments(String encoded) {
    text = Percent.decode(encoded);
    separators = Percent.decode(encoded.replaceAll("(?i)%2F", "_"));
  }

  boolean hasNext() {
    while (text.startsWith("/", at) || text.startsWith(";", at)) {
      at = text.startsWith("/", at) ? at + 1 : end(Syntax.indexOf(text, '/', at));
    }
    return at < text.length();
  }

  /** The next segment, whose quotes and brackets may hold slashes. */
  String next() {
    int start = at;
    at = end(Syntax.indexOf(text, '/', at));
    return Syntax.split(text.substring(start, at), ';').get(0);
  }

  /** The next segment if it is a key, in which no character is special. */
  String peekKey() {
    return text.substring(at, end(separators.indexOf('/', at)));
  }

  String nextKey() {
    String key = peekKey();
    at += key.length();
    return key;
  }

  /** Whether all that is left is this one segment. */
  boolean isOnly(String segment) {
    int start = at;
    boolean only = hasNext() && next().equals(segment) && !hasNext();
    at = start;
    return only;
  }

  private int end(int index) {
    return index < 0 ? text.length() : index;
  }
}
