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
    return CHECKOUT.resolve("examples/" + app + "/webapp");
  }

  /** Adds all of an app's features, to be run against a web root. */
  static void add(String folder, String app, Path webapp, Map<String, String> settings)
      throws IOException {
    Path target = Files.createDirectories(FEATURES.resolve(folder));
    Path source = CHECKOUT.resolve(
        app.equals("walkthrough")
            ? "features/src/test/resources/walkthrough"
            : "examples/" + app + "/src/test/resources");
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file :
          files.filter(each -> each.toString().endsWith(".feature")).toList()) {
        Files.copy(file, target.resolve(file.getFileName()));
      }
    }
    Properties all = new Properties();
    all.putAll(settings);
    all.put("opa.app", webapp.toString());
    try (Writer out = Files.newBufferedWriter(target.resolve(SETTINGS))) {
      all.store(out, null);
    }
  }

  static long size() {
    return LauncherFactory.create()
        .discover(request(1))
        .countTestIdentifiers(TestIdentifier::isTest);
  }

  static List<Result> run(int workers) {
    List<Result> results = new CopyOnWriteArrayList<>();
    LauncherFactory.create().execute(request(workers), new TestExecutionListener() {
      @Override
      public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        if (test.isTest() && test.getSource().orElseThrow() instanceof FileSource source) {
          results.add(new Result(
              source.getFile().getParentFile().getName(),
              test.getDisplayName(),
              result.getThrowable().map(Throwable::toString).orElse("")));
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
