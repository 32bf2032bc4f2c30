package steadiness;

import static org.junit.platform.engine.discovery.DiscoverySelectors.selectDirectory;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.support.descriptor.FileSource;
import org.junit.platform.launcher.LauncherDiscoveryRequest;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Copies of the examples' features, in folders that each have settings, for one run in this JVM. */
final class Batch {
  static final List<String> APPS =
      List.of("walkthrough", "orders", "navigation", "components", "action-tiles", "terminologies");
  static final String GALLERY = "gallery";
  static final Path WORK = Path.of(System.getProperty("work")).toAbsolutePath().normalize();
  static final String SETTINGS = "folder.properties";

  private static final Path CHECKOUT = Path.of("../..").toAbsolutePath().normalize();
  private static final Path FEATURES = WORK.resolve("features");

  /** The failure is empty for a scenario that has passed. */
  record Result(String folder, String scenario, String failure) {
    boolean failed() {
      return !failure.isEmpty();
    }
  }

  private Batch() {}

  static Path webappOf(String app) {
    return CHECKOUT.resolve(
        app.equals(GALLERY)
            ? "page-objects/src/test/resources/gallery"
            : "examples/" + app + "/webapp");
  }

  /** Adds all of an app's features, to be run against a web root. */
  static void add(String folder, String app, Path webapp, Map<String, String> settings)
      throws IOException {
    Path target = Files.createDirectories(FEATURES.resolve(folder));
    for (String source : featureFoldersOf(app)) {
      try (Stream<Path> files = Files.walk(CHECKOUT.resolve(source))) {
        for (Path file :
            files.filter(each -> each.toString().endsWith(".feature")).toList()) {
          Files.copy(file, target.resolve(file.getFileName()));
        }
      }
    }
    Properties all = new Properties();
    all.putAll(settings);
    all.put("opa.app", webapp.toString());
    try (Writer out = Files.newBufferedWriter(target.resolve(SETTINGS))) {
      all.store(out, null);
    }
  }

  private static List<String> featureFoldersOf(String app) {
    String ofTests = "features/src/test/resources/";
    return switch (app) {
      case "walkthrough" -> List.of(ofTests + "walkthrough");
      case GALLERY -> List.of(ofTests + "gallery", ofTests + "recorder/gallery.feature");
      default -> List.of("examples/" + app + "/src/test/resources");
    };
  }

  static long size() {
    return LauncherFactory.create()
        .discover(request(1))
        .countTestIdentifiers(TestIdentifier::isTest);
  }

  static List<Result> run(int workers) {
    return run(workers, result -> {});
  }

  static List<Result> run(int workers, Consumer<Result> atOnce) {
    List<Result> results = new CopyOnWriteArrayList<>();
    LauncherFactory.create().execute(request(workers), new TestExecutionListener() {
      @Override
      public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        if (test.isTest() && test.getSource().orElseThrow() instanceof FileSource source) {
          Result ended = new Result(
              source.getFile().getParentFile().getName(),
              test.getDisplayName(),
              result.getThrowable().map(Throwable::toString).orElse(""));
          results.add(ended);
          atOnce.accept(ended);
        }
      }
    });
    return results;
  }

  private static LauncherDiscoveryRequest request(int workers) {
    String parallel = "cucumber.execution.parallel.";
    return LauncherDiscoveryRequestBuilder.request()
        .selectors(selectDirectory(FEATURES.toFile()))
        .configurationParameters(Map.of(
            "cucumber.glue",
            "steadiness, io.github.opa4j.examples.orders",
            parallel + "enabled",
            String.valueOf(workers > 1),
            parallel + "config.strategy",
            "fixed",
            parallel + "config.fixed.parallelism",
            String.valueOf(workers),
            parallel + "config.fixed.max-pool-size",
            String.valueOf(workers)))
        .build();
  }
}
