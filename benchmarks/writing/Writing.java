import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Times the command line from outside, on a copy of the walkthrough. Takes the rounds, and then the command. */
public final class Writing {
  private static final List<String> STEPS = List.of(
      "When I press the \"Open Dialog\" button",
      "Then I see the \"helloDialog\" dialog",
      "When I press the \"OK\" button",
      "When I enter \"Ada\" into the \"Name\" field",
      "When I search for \"Bread\"",
      "Then the \"invoiceList\" table has 2 rows",
      "When I search for \"\"");
  private static final String MISS = "When I press the \"Say Helo\" button";

  private final Map<String, List<Long>> millis = new LinkedHashMap<>();
  private final List<String> command;
  private final Path folder;
  private final int rounds;

  private Writing(int rounds, List<String> command, Path folder) {
    this.rounds = rounds;
    this.command = command;
    this.folder = folder;
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("opa4j-writing");
    Writing benchmark = new Writing(
        Integer.parseInt(arguments[0]), List.of(arguments).subList(1, arguments.length), folder);
    try {
      benchmark.copy("examples/walkthrough/webapp", "webapp");
      benchmark.copy("features/src/test/resources/walkthrough", "features");
      benchmark.prompt();
      benchmark.watch();
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
    System.out.printf("%-50s %9s %9s%n", "", "median", "slowest");
    benchmark.millis.forEach((what, times) -> {
      List<Long> sorted = times.stream().sorted().toList();
      System.out.printf(
          "%-50s %6d ms %6d ms%n",
          what, sorted.get(sorted.size() / 2), sorted.get(sorted.size() - 1));
    });
  }

  private void prompt() throws IOException, InterruptedException {
    Process opa = start("try");
    try (PrintWriter keys = new PrintWriter(opa.outputWriter(UTF_8), true)) {
      BufferedReader answers = opa.inputReader(UTF_8);
      await(answers, "The app is open.", "FAILED");
      for (int round = 0; round < rounds; round++) {
        for (String step : STEPS) {
          long start = System.nanoTime();
          keys.println(step);
          await(answers, "passed", "FAILED");
          note("try: " + step, start);
        }
        long start = System.nanoTime();
        keys.println(MISS);
        await(answers, "FAILED", "passed");
        note("try: a miss", start);
      }
    }
    opa.waitFor();
  }

  private void watch() throws IOException, InterruptedException {
    Path feature = folder.resolve("features/invoices.feature");
    Process opa = start("run", "--watch", feature.toString());
    try {
      BufferedReader lines = opa.inputReader(UTF_8);
      await(lines, "Watching", "FAILED");
      for (int round = 0; round < rounds; round++) {
        save("a scenario", feature, "Searching narrows", "Searching narrows " + round, lines);
        save(
            "a view",
            folder.resolve("webapp/view/App.view.xml"),
            "</mvc:View>",
            " </mvc:View>",
            lines);
        save(
            "data", folder.resolve("webapp/localService/mockdata/Invoices.json"), "]", " ]", lines);
      }
    } finally {
      opa.destroy();
      opa.waitFor();
    }
  }

  private void save(String what, Path file, String before, String after, BufferedReader lines)
      throws IOException {
    String text = Files.readString(file).replace(before, after);
    long start = System.nanoTime();
    Files.writeString(file, text);
    await(lines, "passed  Searching narrows", "FAILED");
    note("watch: from saving " + what + " to the verdict", start);
    await(lines, "Watching", "FAILED");
  }

  private Process start(String... arguments) throws IOException {
    List<String> call = new ArrayList<>(command);
    call.addAll(List.of(arguments));
    call.addAll(List.of(
        "--app",
        folder.resolve("webapp").toString(),
        "-Dopa.reportDir=" + folder.resolve("report")));
    return new ProcessBuilder(call).redirectErrorStream(true).start();
  }

  private static void await(BufferedReader lines, String wanted, String wrong) throws IOException {
    String last = "";
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      last = line;
      if (line.startsWith(wanted)) {
        return;
      }
      if (line.startsWith(wrong) || line.startsWith("opa: ")) {
        break;
      }
    }
    throw new IllegalStateException("Expected \"" + wanted + "\", but got: " + last);
  }

  private void note(String what, long start) {
    millis
        .computeIfAbsent(what, key -> new ArrayList<>())
        .add((System.nanoTime() - start) / 1_000_000);
  }

  private void copy(String source, String name) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(source))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(name).resolve(Path.of(source).relativize(file)));
      }
    }
  }
}
