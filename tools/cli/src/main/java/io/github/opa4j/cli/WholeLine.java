package io.github.opa4j.cli;

import java.util.List;
import org.jline.reader.CompletingParsedLine;

/** A line as one word up to the cursor, since a step's quotes and spaces are not a shell's. */
record WholeLine(String line, int cursor) implements CompletingParsedLine {
  @Override
  public String word() {
    return line.substring(0, cursor);
  }

  @Override
  public int wordCursor() {
    return cursor;
  }

  @Override
  public int wordIndex() {
    return 0;
  }

  @Override
  public List<String> words() {
    return List.of(word());
  }

  @Override
  public CharSequence escape(CharSequence candidate, boolean complete) {
    return candidate;
  }

  @Override
  public int rawWordCursor() {
    return cursor;
  }

  @Override
  public int rawWordLength() {
    return cursor;
  }
}
