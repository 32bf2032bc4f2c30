package io.github.opa4j.features.internal.watch;

import io.cucumber.core.gherkin.Pickle;
import io.github.opa4j.Settings;
import io.github.opa4j.SetupException;
import io.github.opa4j.features.internal.Selection;
import io.github.opa4j.features.internal.gherkin.Places;
import io.github.opa4j.features.internal.glue.Run;
import io.github.opa4j.support.app.AppLayout;
import io.github.opa4j.support.settings.Keys;
import io.github.opa4j.support.text.Words;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs scenarios, and again after each save, with the same browsers and ports. */
public final class Watch {
  /** Around the folder that is served lie its data, its configuration and the sources of a dev server. */
  private static final String PROJECT_FILE = "(?is).*\\.(json|csv|xml|ya?ml|[jt]s|properties)";

  private final List<String> paths;
  private final List<String> files;
  private final Function<List<String>, Selection> select;
  private final Player player;
  private final PrintWriter out;

  /** Runs scenarios into a report. */
  public interface Player {
    /** Keeps their order, and starts no other once {@code outdated} says so. Returns whether each has passed. */
    Map<Pickle, Boolean> play(Selection all, List<Pickle> due, BooleanSupplier outdated);
  }

  /** Takes the paths of the call, and what reads the scenarios at such paths. */
  public Watch(
      List<String> paths,
      Function<List<String>, Selection> select,
      Player player,
      PrintWriter out) {
    this.paths = paths;
    this.files = paths.stream().map(Selection::withoutLines).toList();
    this.select = select;
    this.player = player;
    this.out = out;
  }

  /** Goes on until the thread is interrupted. What is wrong at the start is thrown, and later only told. */
  public void keep(Settings settings, Run run) throws InterruptedException {
    Saves saves = savesFor(settings);
    List<Pickle> named = select.apply(paths).scenarios();
    Selection first = select.apply(files);
    Agenda agenda = new Agenda(first.scenarios(), named);
    play(first, agenda, saves);
    Set<Path> unread = new HashSet<>();
    while (true) {
      if (!saves.areWaiting()) {
        tell("Watching for saved files. Ctrl+C ends it.");
      }
      Set<Path> saved = saves.await();
      unread.addAll(saved);
      tell("\nSaved: " + shown(saved));
      try {
        Selection all = select.apply(files);
        boolean app = !unread.stream().allMatch(Watch::isFeature);
        agenda.saved(all.scenarios(), unread, app);
        unread.clear();
        run.startAfresh(app);
        play(all, agenda, saves);
      } catch (SetupException e) {
        tell("opa: " + e.getMessage());
      }
    }
  }

  private void play(Selection all, Agenda agenda, Saves saves) {
    List<Pickle> due = agenda.dueAmong(all.scenarios());
    Map<Pickle, Boolean> verdicts =
        due.isEmpty() ? Map.of() : player.play(all, due, saves::areWaiting);
    verdicts.forEach(agenda::ran);
    if (verdicts.size() < due.size()) {
      tell(Words.count(due.size() - verdicts.size(), "scenario") + " put off for a newer save.");
    }
    String failing = agenda.failingAmong(all.scenarios()).stream()
        .filter(each -> !verdicts.containsKey(each))
        .map(each -> Places.of(each.getUri(), each.getLocation().getLine()))
        .collect(Collectors.joining(" "));
    if (!failing.isEmpty()) {
      tell("Failed earlier, and not run now: " + failing);
    }
  }

  private Saves savesFor(Settings settings) {
    Optional<Path> project = Keys.APP
        .givenIn(settings::get)
        .map(name ->
            absolute(AppLayout.locate(name, Thread.currentThread().getContextClassLoader())));
    Optional<Path> served =
        project.map(folder -> AppLayout.of(folder, SetupException::new).webRoot());
    List<Path> features = files.stream().map(Path::of).map(Watch::absolute).toList();
    return new Saves(
        Stream.concat(features.stream(), project.stream()).toList(),
        absolute(Path.of(Keys.REPORT_DIR.in(settings::get))),
        file -> isFeature(file)
            ? features.stream().anyMatch(file::startsWith)
            : served.filter(file::startsWith).isPresent()
                || (project.filter(file::startsWith).isPresent()
                    && file.toString().matches(PROJECT_FILE)));
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }

  private static boolean isFeature(Path file) {
    return file.toString().matches("(?is).*\\.feature");
  }

  private static String shown(Set<Path> saved) {
    return saved.iterator().next().getFileName()
        + (saved.size() == 1 ? "" : " and " + Words.count(saved.size() - 1, "other file"));
  }

  private void tell(String text) {
    Words.forTerminal(text).lines().forEach(out::println);
    out.flush();
  }
}
