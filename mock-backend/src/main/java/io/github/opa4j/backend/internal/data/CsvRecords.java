package io.github.opa4j.backend.internal.data;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** The lines of a CSV file, as cells that know where they stand and whether they were quoted. */
final class CsvRecords {
  private final String text;
  private final char separator;
  private final int start;
  private final Iterator<CSVRecord> records;

  CsvRecords(String file, char separator, int linesToSkip) {
    this.text = file.replace("\r\n", "\n").replace('\r', '\n').replaceFirst("\u001A\\s*$", "");
    this.separator = separator;
    start = text.lines().limit(linesToSkip).mapToInt(line -> line.length() + 1).sum();
    // The library's own errors name no column, so it reads leniently and faults are found below.
    CSVFormat format = CSVFormat.RFC4180
        .builder()
        .setDelimiter(separator)
        .setIgnoreSurroundingSpaces(true)
        .setLenientEof(true)
        .setTrailingData(true)
        .get();
    try {
      records = format.parse(new StringReader(text.substring(start))).iterator();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  boolean hasNext() {
    return records.hasNext();
  }

  List<CsvCell> next() {
    CSVRecord record = records.next();
    List<CsvCell> cells = new ArrayList<>();
    int at = start + (int) record.getCharacterPosition();
    for (String value : record) {
      at = afterSpaces(at);
      boolean quoted = text.startsWith("\"", at);
      CsvCell cell = quoted ? quoted(value, at) : new CsvCell(value, false, text, at);
      cells.add(cell);
      at =
          text.indexOf(separator, at + (quoted ? spelt(cell.text()).length() : value.length())) + 1;
    }
    return cells;
  }

  /** The library appends whatever follows the closing quote, if only a space, to the value. */
  private CsvCell quoted(String value, int opening) {

    int length = 0;
    int at = opening + 1;
    while (length < value.length()
        && text.startsWith(
            value.charAt(length) == '"' ? "\"\"" : value.substring(length, length + 1), at)) {
      at += value.charAt(length++) == '"' ? 2 : 1;
    }
    if (at >= text.length()) {
      throw new CsvCell(value, true, text, opening).problem("the quote is never closed");
    } else if (!value.substring(length).isBlank()) {
      throw new CsvCell(value, true, text, afterSpaces(at + 1))
          .problem("text follows a closing quote; a quote inside a value is written twice");
    }
    return new CsvCell(value.substring(0, length), true, text, opening);
  }

  private static String spelt(String value) {
    return '"' + value.replace("\"", "\"\"") + '"';
  }

  private int afterSpaces(int from) {
    int at = from;
    while (at < text.length()
        && text.charAt(at) != separator
        && text.charAt(at) != '\n'
        && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at;
  }
}
