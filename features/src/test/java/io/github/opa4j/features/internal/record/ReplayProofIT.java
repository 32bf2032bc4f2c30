package io.github.opa4j.features.internal.record;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Value;
import io.github.opa4j.features.internal.Selection;
import io.github.opa4j.features.internal.live.TypedStep;
import io.github.opa4j.support.settings.Shard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** Whatever is recorded replays. This runs a sample, and {@code benchmarks/recorder/run} the whole. */
@Tag("thorough")
class ReplayProofIT {
  private static final String SAMPLE =
      "showcase:Things go by their looks,gallery:Rows,random:Containers|Grids";
  private static final String OWN = "src/test/resources/";
  private static final String GALLERY = "../page-objects/src/test/resources/gallery";
  private static final int POINTS = Integer.getInteger("proof.points", 6);
  private static final int CLICKS = Integer.getInteger("proof.clicks", 12);

  /** These leave the window, or need a team's steps, a log-in or a clock. */
  private static final String LEFT_OUT =
      "(?s).*(I switch |the order is shipped| is an error|takes the user| is held).*";

  /** With this, a scenario turns to the steps that must fail. */
  private static final String EXPECTS_FAILURES = "steps may take .*";

  @TempDir
  Path folder;

  private final List<String> failures = new ArrayList<>();
  private int takes;

  private interface Take {
    void run() throws IOException;
  }

  @Test
  void whateverIsRecordedReplays() throws IOException {
    for (String part : System.getProperty("proof", SAMPLE).split(",", -1)) {
      String[] halves = part.split(":", 2);
      String only = halves.length > 1 ? halves[1] : "";
      switch (halves[0]) {
        case "walkthrough" -> journeys("../examples/walkthrough", OWN + "walkthrough", only);
        case "showcase" -> journeys(OWN + "showcase/webapp", OWN + "showcase/passing", only);
        case "families" -> journeys(GALLERY, OWN + "gallery", only);
        case "gallery" -> journeys(GALLERY, OWN + "recorder", only);
        case "random" -> clickAround(only);
        default ->
          journeys(
              "../examples/" + halves[0], "../examples/" + halves[0] + "/src/test/resources", only);
      }
    }
    System.out.println((takes - failures.size()) + " of " + takes + " recordings replay");
    assertThat(takes).isPositive();
    assertThat(failures).isEmpty();
  }

  private void attempt(String name, Studio studio, Take take) {
    takes++;
    try {
      take.run();
      assertThat(studio.recorded()).doesNotContain("# Not recorded", "\"__");
      System.out.println("ok      " + name);
    } catch (AssertionError | RuntimeException | IOException e) {
      failures.add(name);
      System.out.println(
          "FAILED  " + name + "\n" + String.valueOf(e.getMessage()).indent(8));
    }
  }

  private void journeys(String app, String features, String only) throws IOException {
    try (Stream<Path> beside = Files.list(Path.of(features))) {
      for (Path upload : beside.filter(each -> each.toString().endsWith(".txt")).toList()) {
        Files.write(folder.resolve(upload.getFileName()), Files.readAllBytes(upload));
      }
    }
    try (Studio studio = new Studio(app, folder)) {
      for (var scenario : Selection.of(List.of(features), "", new Shard(1, 1)).scenarios()) {
        List<Step> steps = scenario.getSteps().stream()
            .map(each -> Step.of(TypedStep.of(each)))
            .takeWhile(step -> !step.text().matches(EXPECTS_FAILURES))
            .toList();
        boolean hasInput =
            steps.stream().anyMatch(step -> step.text().matches("I (?!see|do not).*"));
        if (hasInput && scenario.getName().matches("(?i).*(" + only + ").*")) {
          if (steps.toString().matches(LEFT_OUT)) {
            System.out.println("left out " + scenario.getName());
          } else {
            attempt(scenario.getName(), studio, () -> recordAndReplay(studio, steps));
          }
        }
      }
    }
  }

  /** The scenario's own checks are copied, so the replay must have the same effects. */
  private static void recordAndReplay(Studio studio, List<Step> steps) throws IOException {
    int start =
        (int) steps.stream().takeWhile(step -> !step.text().startsWith("I ")).count();
    studio.begin(steps.subList(0, start), false);
    steps.subList(start, steps.size()).forEach(studio::play);
    Recording recording = studio.recorder().recording;
    if (!steps.toString().contains("toast")) {
      recording.offers().forEach(recording::accept);
    }
    studio.recorder().catchUp(true);
    recording.put(
        "pointed",
        studio.probe("allChecks", POINTS).asList().stream().map(Step::from).toList());
    studio.catchUp();
    studio.replay();
    if (Boolean.getBoolean("proof.java") && studio.replayInJava()) {
      System.out.println("        (it replays in Java too)");
    }
    if (Boolean.getBoolean("proof.print")) {
      System.out.println(studio.recorded().indent(8));
    }
  }

  /** Clicks and types at random, which no step would, and compares the page with that of the replay. */
  private void clickAround(String only) throws IOException {
    List<String> pages = Files.readAllLines(Path.of(OWN, "recorder/pages.list")).stream()
        .filter(page -> page.matches("(?i)(" + only + ").*"))
        .toList();
    try (Studio studio = new Studio(GALLERY, folder)) {
      for (String each : System.getProperty("proof.seed", "1").split(",", -1)) {
        long seed = Long.parseLong(each);
        for (String page : pages) {
          attempt(
              page + " with seed " + seed,
              studio,
              () -> clickAround(studio, page, new Random(seed + page.hashCode())));
        }
      }
    }
  }

  private static void clickAround(Studio studio, String page, Random random) throws IOException {
    studio.begin(
        List.of(Studio.step("Given the app is open at \"index.html?page=" + page + "\"")), false);
    StringBuilder done = new StringBuilder();
    for (int click = 0; click < CLICKS; click++) {
      List<Value> places = studio.probe("places").asList();
      Value place = places.get(random.nextInt(places.size()));
      studio.click(place);
      done.append(place.get("name").asString()).append('\n');
      if (place.get("takesText").asBoolean()) {
        Keys last = List.of(Keys.ENTER, Keys.TAB).get(random.nextInt(2));
        studio
            .mouse()
            .sendKeys(Keys.END, String.valueOf(1 + random.nextInt(9)), last)
            .perform();
        studio.catchUp();
        done.append("  typed, and then ").append(last.name()).append('\n');
      }
    }
    studio.recorder().catchUp(true);
    List<String> live = studio.probe("fingerprint").asStrings();
    try {
      studio.replay();
      List<String> replayed = studio.probe("fingerprint").asStrings();
      List<String> lost = new ArrayList<>(live);
      replayed.forEach(lost::remove);
      List<String> gained = new ArrayList<>(replayed);
      live.forEach(gained::remove);
      assertThat(lost)
          .as("what the replay lacks of%n%sin place of %s", studio.recorded(), gained)
          .isEmpty();
      assertThat(studio.recorded()).doesNotContain("# Not recorded");
    } catch (AssertionError e) {
      throw new AssertionError(e.getMessage() + "\nThe clicks:\n" + done, e);
    }
    if (Boolean.getBoolean("proof.print")) {
      System.out.println(studio.recorded().indent(8));
    }
  }
}
