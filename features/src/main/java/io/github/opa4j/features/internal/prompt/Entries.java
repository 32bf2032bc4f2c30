package io.github.opa4j.features.internal.prompt;

import io.github.opa4j.spi.Terminal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Cuts what is typed, pasted or piped into entries: a line, with the table or doc string below it. */
final class Entries {
  private static final String PROMPT = "opa> ";
  private static final String GOES_ON = "   > ";
  private static final String PASSED_OVER =
      "(?s)|[#@].*|(Feature|Rule|Background|Scenario|Example):.*";

  private final Terminal terminal;
  private final Predicate<String> needsBlock;
  private final Deque<String> ahead = new ArrayDeque<>();

  /** Only below a line that needs a block is more input awaited, so that all others run at once. */
  Entries(Terminal terminal, Predicate<String> needsBlock) {
    this.terminal = terminal;
    this.needsBlock = needsBlock;
  }

  /** Returns nothing at the end of the input. */
  Optional<String> next() {
    Optional<String> line;
    do {
      line = line(PROMPT).map(typed -> typed.strip().replaceFirst("^(Try|Perhaps):\\s*", ""));
    } while (line.isPresent() && line.get().matches(PASSED_OVER));
    return line.map(
        first -> needsBlock.test(first) || opensBlock(ahead.peek()) ? first + block() : first);
  }

  private static boolean opensBlock(@Nullable String line) {
    return line != null && line.strip().matches("(\\||\"\"\"|```).*");
  }

  private String block() {
    if (ahead.isEmpty() && terminal.isInteractive()) {
      terminal.print("Type its rows, as in | Name | Milk |, and then an empty line.");
    }
    StringBuilder block = new StringBuilder();
    String fence = "";
    for (Optional<String> next = line(GOES_ON); next.isPresent(); next = line(GOES_ON)) {
      String start = next.get().strip();
      if (fence.isEmpty() && !opensBlock(start) && !start.startsWith("#")) {
        ahead.push(start);
        break;
      }
      block.append('\n').append(next.get());
      if (!fence.isEmpty() && start.startsWith(fence)) {
        break;
      }
      if (fence.isEmpty() && start.matches("(\"\"\"|```).*")) {
        fence = start.substring(0, 3);
      }
    }
    return block.toString();
  }

  /** A paste, or an entry from the history, comes as several lines at once. */
  private Optional<String> line(String prompt) {
    if (ahead.isEmpty()) {
      terminal.readLine(prompt).ifPresent(typed -> (typed + "\n").lines().forEach(ahead::add));
    }
    return Optional.ofNullable(ahead.poll());
  }
}
