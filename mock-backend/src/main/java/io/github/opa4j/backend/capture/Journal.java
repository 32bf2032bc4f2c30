package io.github.opa4j.backend.capture;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Tells of progress, and keeps the problems. */
final class Journal {
  private final Consumer<String> progress;
  private final Credentials credentials;
  private final List<String> problems = new ArrayList<>();

  Journal(Consumer<String> progress, Credentials credentials) {
    this.progress = progress;
    this.credentials = credentials;
  }

  void note(String line) {
    progress.accept(line);
  }

  void problem(String sentence) {
    problems.add(credentials.hide(sentence));
    progress.accept(sentence);
  }

  List<String> problems() {
    return List.copyOf(problems);
  }
}
