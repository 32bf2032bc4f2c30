package io.github.opa4j.backend.internal.odata.value;

import static io.github.opa4j.backend.internal.odata.error.Errors.badRequest;

import io.github.opa4j.backend.internal.odata.error.Errors;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Splitting of URL text that respects quotes and brackets. */
public final class Syntax {
  private Syntax() {}

  /** The stripped pieces between separators that stand outside quotes and brackets. */
  public static List<String> split(String text, char separator) {
    List<String> pieces = new ArrayList<>();
    int start = 0;
    for (int end = indexOf(text, separator, 0); end >= 0; end = indexOf(text, separator, start)) {
      pieces.add(text.substring(start, end).strip());
      start = end + 1;
    }
    pieces.add(text.substring(start).strip());
    return pieces;
  }

  /** The next separator outside quotes and brackets, or -1. In a search, an apostrophe is a letter. */
  public static int indexOf(String text, char separator, int from) {
    int depth = 0;
    int searchDepth = Integer.MAX_VALUE;
    char quote = 0;
    for (int i = from; i < text.length(); i++) {
      char c = text.charAt(i);
      if (quote != 0) {
        if (quote == '"' && c == '\\') {
          i++;
        } else if (c == quote) {
          quote = 0;
        }
      } else if (c == '"' || (c == '\'' && depth < searchDepth)) {
        quote = c;
      } else if (c == separator && depth == 0) {
        return i;
      } else {
        depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
        if (startsSearch(text, i)) {
          searchDepth = Math.min(searchDepth, depth);
        } else if (depth < searchDepth
            || (c == ';' && depth == searchDepth && text.startsWith("$", i + 1))) {
          searchDepth = Integer.MAX_VALUE;
        }
      }
    }
    return -1;
  }

  /** The text, if all its quotes and brackets are closed. Else its end would be swallowed. */
  public static String closed(String text) {
    if (indexOf(text + "\0", '\0', 0) < 0) {
      throw badRequest(Errors.quote(text) + " has a quote or bracket without its partner");
    }
    return text;
  }

  private static boolean startsSearch(String text, int at) {
    int start = at - "search".length();
    return text.startsWith("$search=", start - 1)
        || (text.startsWith("search(", start)
            && (start == 0 || !Character.isJavaIdentifierPart(text.charAt(start - 1))));
  }

  /** What stands before the first bracket: {@code a} of {@code a(b)}. */
  public static String head(String text) {
    int open = text.indexOf('(');
    return (open < 0 ? text : text.substring(0, open)).strip();
  }

  /** What stands in the brackets: {@code b} of {@code a(b)}. Null if there are none. */
  public static @Nullable String arguments(String text) {
    int open = text.indexOf('(');
    if (open < 0) {
      return null;
    } else if (!text.endsWith(")")) {
      throw badRequest(Errors.quote(text) + " does not end with its closing bracket");
    }
    return text.substring(open + 1, text.length() - 1).strip();
  }

  /** The name without its namespace. */
  public static String unqualified(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }
}
