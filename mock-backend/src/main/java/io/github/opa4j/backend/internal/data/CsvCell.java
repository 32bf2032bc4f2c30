package io.github.opa4j.backend.internal.data;

/**
 * One value of a CSV file.
 *
 * @param offset where it starts in the file's text
 */
record CsvCell(String text, boolean quoted, String file, int offset) {
  boolean isBlank() {
    return !quoted && text.isEmpty();
  }

  int line() {
    return 1 + (int) file.chars().limit(offset).filter(c -> c == '\n').count();
  }

  IllegalArgumentException problem(String what) {
    int column = offset - file.lastIndexOf('\n', offset - 1);
    return new IllegalArgumentException("line " + line() + ", column " + column + ": " + what);
  }
}
