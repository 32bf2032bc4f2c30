package io.github.opa4j.backend.internal.odata;

import static io.github.opa4j.backend.internal.odata.error.Errors.badRequest;

import io.github.opa4j.backend.internal.odata.error.Errors;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Headers and a body. Text is held as ISO-8859-1, one character for each byte, so that any body
 * passes through unchanged.
 */
record Mime(Map<String, String> headers, String body) {

  private static final Pattern BOUNDARY =
      Pattern.compile("(?i)boundary\\s*=\\s*(?:\"([^\"]+)\"|([^;\\s]+))");

  /** Reads header lines up to the first empty one. Lines may end in a bare LF. */
  static Mime parse(String text) {
    Map<String, String> headers = Headers.mutable(Map.of());
    int position = 0;
    while (position < text.length()) {
      int end = text.indexOf('\n', position);
      String line = text.substring(position, end < 0 ? text.length() : end).strip();
      position = end < 0 ? text.length() : end + 1;
      if (line.isEmpty()) {
        break;
      }
      int colon = line.indexOf(':');
      if (colon < 1 || line.indexOf('\r') >= 0) {
        throw badRequest(
            "The batch has " + Errors.quote(line) + " where a header or an empty line must be");
      }
      headers.put(line.substring(0, colon).strip(), line.substring(colon + 1).strip());
    }
    return new Mime(headers, text.substring(position));
  }

  boolean isMultipart() {
    return contentType().toLowerCase(Locale.ROOT).startsWith("multipart/mixed");
  }

  /** The parts of a multipart body, without preamble and epilogue. */
  List<Mime> parts() {
    Matcher declared = BOUNDARY.matcher(contentType());
    if (!isMultipart() || !declared.find()) {
      throw badRequest("A batch needs the Content-Type multipart/mixed with a boundary, not "
          + Errors.quote(contentType()));
    }
    String boundary = declared.group(declared.group(1) == null ? 2 : 1);
    Matcher delimiter = Pattern.compile(
            "(?:^|\\r?\\n)--" + Pattern.quote(boundary) + "(--)?[ \\t]*+(?=\\r?\\n|$)")
        .matcher(body);
    List<Mime> parts = new ArrayList<>();
    int start = -1;
    while (delimiter.find()) {
      if (start >= 0) {
        parts.add(parse(body.substring(Math.min(start, delimiter.start()), delimiter.start())));
        Batch.checkSize(parts.size());
      }
      if (delimiter.group(1) != null) {
        return parts;
      }
      start = body.indexOf('\n', delimiter.end()) + 1;
    }
    throw badRequest(
        "The batch lacks the closing boundary " + Errors.quote("--" + boundary + "--"));
  }

  private String contentType() {
    return headers.getOrDefault("Content-Type", "");
  }
}
