package io.github.opa4j.reports.internal.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The folder of a report, which several processes may share. Only our own files are ever removed from it. */
public record ReportFolder(Path path) {
  public static final String HTML = "index.html";
  public static final String JUNIT = "junit.xml";
  public static final String MESSAGES = "cucumber.ndjson";
  public static final String SUMMARY = "summary.md";
  public static final String LCOV = "lcov.info";

  /** Exists while coverage is below its minimum. The Maven plugin looks for it. */
  public static final String SHORTFALL = "coverage-shortfall.txt";

  private static final Pattern BLOB = Pattern.compile("[0-9a-f]{24}\\.[a-z]{3,4}");
  private static final Pattern RESULTS = Pattern.compile("run-[\\w-]+\\.ndjson");
  private static final Pattern SCREENSHOT = Pattern.compile("failure-[0-9a-f]+\\.png");

  /** Work on files. */
  public interface Work {
    void run() throws IOException;
  }

  public ReportFolder {
    path = path.toAbsolutePath().normalize();
  }

  /** Says whether a text is a name that {@link ResultWriter#addFile} gives. */
  public static boolean namesFile(String text) {
    return BLOB.matcher(text).matches();
  }

  /** Says whether a run has left results or a report here. */
  public boolean isUsed() {
    return Files.exists(results().resolve("lock"))
        || (Files.exists(path.resolve(JUNIT)) && Files.exists(path.resolve(SUMMARY)));
  }

  /** Removes what earlier runs have left, unless another is still going and so needs its results. */
  public void clearUnlessShared() throws IOException {
    if (isUsed()) {
      locked(() -> {
        if (!isShared()) {
          clear();
        }
      });
    }
  }

  private boolean isShared() throws IOException {
    Owner self = Owner.ofThisRun();
    try {
      for (Path file : resultFiles()) {
        Owner owner = ResultReader.header(file).owner();
        // A build that has ended one run here, such as Surefire's, is not over.
        if (owner != null
            && owner.isAlive()
            && ((owner.pid() != self.pid() && !owner.daemon()) || !new ResultReader(file).ended)) {
          return true;
        }
      }
      return false;
    } catch (UnreadableResults e) {
      return false;
    }
  }

  /** Removes the results and reports of all runs. */
  public void clear() throws IOException {
    List<Path> files = new ArrayList<>(resultFiles());
    files.addAll(list(results(), BLOB));
    files.addAll(list(path.resolve("screenshots"), SCREENSHOT));
    Stream.of(HTML, JUNIT, MESSAGES, SUMMARY, LCOV, SHORTFALL)
        .map(path::resolve)
        .forEach(files::add);
    for (Path file : files) {
      Files.deleteIfExists(file);
    }
  }

  /** Begins this process's results. Those of a run that is over make way; those of other forks stay. */
  public ResultWriter join(String firstScenario) throws IOException {
    ResultWriter writer = new ResultWriter(results());
    locked(() -> {
      if (!holdsLiveRun(firstScenario)) {
        clear();
      }
      writer.begin(Owner.ofThisRun());
    });
    return writer;
  }

  private boolean holdsLiveRun(String scenario) throws IOException {
    try {
      List<Owner> alive = new ArrayList<>();
      for (Path file : resultFiles()) {
        Optional.ofNullable(ResultReader.header(file).owner())
            .filter(Owner::isAlive)
            .ifPresent(alive::add);
      }
      // A daemon's next build shows only by running a scenario for the second time.
      return alive.stream().anyMatch(owner -> !owner.daemon())
          || (!alive.isEmpty()
              && Results.read(List.of(this)).scenarios().stream()
                  .noneMatch(each -> each.id().equals(scenario)));
    } catch (UnreadableResults e) {
      return false;
    }
  }

  /** Does the work while no other process does. */
  public void locked(Work work) throws IOException {
    Path lock = Files.createDirectories(results()).resolve("lock");
    try (FileChannel channel =
        FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      channel.lock();
      work.run();
    }
  }

  Path results() {
    return path.resolve("results");
  }

  List<Path> resultFiles() throws IOException {
    return list(results(), RESULTS);
  }

  private static List<Path> list(Path folder, Pattern name) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> name.matcher(file.getFileName().toString()).matches())
          .sorted()
          .toList();
    }
  }
}
