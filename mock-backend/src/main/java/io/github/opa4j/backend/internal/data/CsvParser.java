package io.github.opa4j.backend.internal.data;

import java.util.ArrayList;
import java.util.List;

/** Splits CSV text into cells that know where they stand and whether they were quoted. */
final class CsvParser {

  record Cell(String text, boolean quoted, int line, int column) {
    boolean isBlank() {
      return !quoted && text.isEmpty();
    }

    IllegalArgumentException problem(String what) {
      return new IllegalArgumentException("line " + line + ", column " + column + ": " + what);
    }
  }

  private final String text;
  private final char separator;
  private int at;
  private int line = 1;
  private int lineStart;

  CsvParser(String text, char separator, int linesToSkip) {
    this.text = text.replace("\r\n", "\n").replace('\r', '\n').replaceFirst("\u001A\\s*$", "");
    this.separator = separator;
    while (line <= linesToSkip) {
      advance();
    }
  }

  boolean hasNext() {
    return at < text.length();
  }

  List<Cell> next() {
    List<Cell> cells = new ArrayList<>(List.of(cell()));
    while (isAt(separator)) {
      at++;
      cells.add(cell());
    }
    advance();
    return cells;
  }

  private Cell cell() {
    skipSpaces();
    int start = at;
    if (isAt('"')) {
      return quoted(new Cell("", true, line, start - lineStart + 1));
    }
    while (!isAtCellEnd()) {
      at++;
    }
    return new Cell(text.substring(start, at).strip(), false, line, start - lineStart + 1);
  }

  private Cell quoted(Cell opening) {
    StringBuilder value = new StringBuilder();
    for (at++; !isAt('"') || text.startsWith("\"\"", at); advance()) {
      if (!hasNext()) {
        throw opening.problem("the quote is never closed");
      }
      value.append(text.charAt(at));
      if (isAt('"')) {
        at++;
      }
    }
    at++;
    skipSpaces();
    if (!isAtCellEnd()) {
      throw new Cell("", false, line, at - lineStart + 1)
          .problem("text follows a closing quote; a quote inside a value is written twice");
    }
    return new Cell(value.toString(), true, opening.line(), opening.column());
  }

  private void advance() {
    if (isAt('\n')) {
      line++;
      lineStart = at + 1;
    }
    at++;
  }

  private void skipSpaces() {
    while (isAt(' ')) {
      at++;
    }
  }

  private boolean isAtCellEnd() {
    return !hasNext() || isAt(separator) || isAt('\n');
  }

  private boolean isAt(char expected) {
    return hasNext() && text.charAt(at) == expected;
  }
}
