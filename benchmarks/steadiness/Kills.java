package steadiness;

import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Kills the browser in one scenario and the driver in another: only those two may fail. */
final class Kills {
  private static final String VICTIM = "A target is shown without a hash change";

  private Kills() {}

  public static void main(String[] arguments) throws IOException {
    for (String program : List.of("chromium", "chromedriver")) {
      Batch.add(
          program,
          "navigation",
          Batch.webappOf("navigation"),
          Map.of("victim", VICTIM, "program", program));
    }

    List<Batch.Result> results = Batch.run(1);

    List<Batch.Result> failed = results.stream().filter(Batch.Result::failed).toList();
    failed.forEach(System.out::println);
    System.out.println(failed.size() + " of " + results.size() + " scenarios failed.");
    System.exit(
        failed.stream().map(Batch.Result::scenario).toList().equals(List.of(VICTIM, VICTIM))
            ? 0
            : 1);
  }

  static void kill(String program) {
    ProcessHandle.current()
        .descendants()
        .filter(each ->
            each.info().command().orElse("").matches(".*/" + program + "(-headless-shell)?"))
        .toList()
        .forEach(ProcessHandle::destroyForcibly);
  }
}
