package steadiness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Breaks a copy of an app for each line of breakages.txt: its unchanged journeys must fail. */
final class Breakages {
  private static final Map<String, String> SETTINGS = Map.of("opa.timeout", "5s");

  private record Breakage(String name, String app, String file, String right, String wrong) {}

  private Breakages() {}

  public static void main(String[] arguments) throws IOException {
    List<Breakage> all = Files.readAllLines(Path.of("breakages.txt")).stream()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .map(line -> line.split(" +\\| +", -1))
        .map(cells -> new Breakage(cells[0], cells[1], cells[2], cells[3], cells[4]))
        .toList();
    // With the same timeout, the apps as they are must pass.
    for (String app : Batch.APPS) {
      Batch.add("intact-" + app, app, Batch.webappOf(app), SETTINGS);
    }
    for (Breakage each : all) {
      Batch.add(each.name(), each.app(), brokenCopy(each), SETTINGS);
    }

    List<Batch.Result> failed =
        Batch.run(2).stream().filter(Batch.Result::failed).toList();

    int caught = 0;
    for (Breakage each : all) {
      List<Batch.Result> own =
          failed.stream().filter(result -> result.folder().equals(each.name())).toList();
      caught += own.isEmpty() ? 0 : 1;
      System.out.println(
          each.name() + ": " + (own.isEmpty() ? "MISSED" : own.get(0).failure()));
    }
    long wrongly =
        failed.stream().filter(each -> each.folder().startsWith("intact-")).count();
    System.out.println(caught + " of " + all.size() + " were caught. " + wrongly
        + " scenarios failed on intact apps.");
    System.exit(caught == all.size() && wrongly == 0 ? 0 : 1);
  }

  private static Path brokenCopy(Breakage breakage) throws IOException {
    Path source = Batch.webappOf(breakage.app());
    Path copy = Files.createDirectories(Batch.WORK.resolve("apps")).resolve(breakage.name());
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(source.relativize(file)));
      }
    }
    Path file = copy.resolve(breakage.file());
    String text = Files.readString(file);
    if (!text.contains(breakage.right())) {
      throw new IllegalArgumentException(breakage + " does not fit the app any more");
    }
    Files.writeString(file, text.replace(breakage.right(), breakage.wrong()));
    return copy;
  }
}
