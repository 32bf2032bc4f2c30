package io.github.opa4j.cli;

import io.github.opa4j.spi.Terminal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReader.Option;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Attributes;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.InfoCmp.Capability;
import org.jline.utils.NonBlockingReader;

/** A person's terminal, with JLine's editing, completion and history. */
final class LineEditor implements Terminal {
  private final org.jline.terminal.Terminal terminal;
  private final LineReader reader;
  private Function<String, List<String>> completions = typed -> List.of();

  LineEditor() {
    try {
      terminal = TerminalBuilder.builder().system(true).dumb(true).build();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    reader = LineReaderBuilder.builder()
        .terminal(terminal)
        .parser((line, cursor, context) -> new WholeLine(line, cursor))
        .completer((unused, line, candidates) -> offersFor(line.word()).stream()
            .map(whole -> new Candidate(whole, whole, null, null, null, null, false))
            .forEach(candidates::add))
        .option(Option.CASE_INSENSITIVE, true)
        .option(Option.DISABLE_EVENT_EXPANSION, true)
        .option(Option.INSERT_TAB, false)
        .option(Option.EMPTY_WORD_OPTIONS, true)
        .variable(
            LineReader.HISTORY_FILE,
            Path.of(System.getProperty("user.home"), ".cache", "opa4j", "try-history"))
        .variable(LineReader.SECONDARY_PROMPT_PATTERN, "   > ")
        .build();
    reader.getHistory().attach(reader);
  }

  /** What all have in common is offered alone, so that the next Tab looks at what follows it. */
  private List<String> offersFor(String typed) {
    List<String> all = completions.apply(typed);
    String common = all.stream().reduce(LineEditor::commonStart).orElse("");
    return common.length() > typed.length() ? List.of(common) : all;
  }

  private static String commonStart(String one, String other) {
    int differs = Arrays.mismatch(one.toCharArray(), other.toCharArray());
    return differs < 0 ? one : one.substring(0, differs);
  }

  @Override
  public void print(String text) {
    text.lines().forEach(terminal.writer()::println);
    terminal.flush();
  }

  @Override
  public Optional<String> readLine(String prompt) {
    reader.setVariable(LineReader.DISABLE_HISTORY, true);
    try {
      return Optional.of(reader.readLine(prompt));
    } catch (UserInterruptException cancelled) {
      return cancelled.getPartialLine().isEmpty() ? Optional.empty() : Optional.of("");
    } catch (EndOfFileException ended) {
      return Optional.empty();
    } finally {
      reader.setVariable(LineReader.DISABLE_HISTORY, false);
    }
  }

  @Override
  public boolean awaitInput(String prompt, Duration longest) {
    Attributes before = terminal.enterRawMode();
    try {
      // An arrow key must come in the form that the editor will expect.
      terminal.puts(Capability.keypad_xmit);
      terminal.writer().print(prompt);
      terminal.flush();
      return terminal.reader().peek(longest.toMillis()) != NonBlockingReader.READ_EXPIRED;
    } catch (IOException hungUp) {
      return false;
    } finally {
      terminal.puts(Capability.keypad_local);
      terminal.writer().print("\r" + " ".repeat(prompt.length()) + "\r");
      terminal.flush();
      terminal.setAttributes(before);
    }
  }

  @Override
  public boolean isInteractive() {
    return true;
  }

  @Override
  public void completeWith(Function<String, List<String>> source) {
    completions = source;
  }

  @Override
  public void remember(String line) {
    reader.getHistory().add(line);
  }
}
