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
    int depth = 0;
    int start = 0;
    char quote = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (quote != 0) {
        if (quote == '"' && c == '\\') {
          i++;
        } else if (c == quote) {
          quote = 0;
        }
      } else if (c == '\'' || c == '"') {
        quote = c;
      } else if (c == '(' || c == '[' || c == '{') {
        depth++;
      } else if (c == ')' || c == ']' || c == '}') {
        depth--;
      } else if (c == separator && depth == 0) {
        pieces.add(text.substring(start, i).strip());
        start = i + 1;
      }
    }
    pieces.add(text.substring(start).strip());
    return pieces;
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
