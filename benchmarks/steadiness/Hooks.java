package steadiness;

import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathMatching;

import io.cucumber.java.After;
import io.cucumber.java.AfterStep;
import io.cucumber.java.Before;
import io.cucumber.java.Scenario;
import io.github.opa4j.backend.MockBackend;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Properties;
import java.util.Random;
import java.util.concurrent.Semaphore;

/** Applies the settings of a scenario's folder. */
public final class Hooks {
  private static final int LONGEST_DELAY = 1500;
  private static final List<String> FILES = List.of(
      "\\.view\\.(xml|json)",
      "\\.fragment\\.xml",
      "\\.controller\\.js",
      "/Component\\.js",
      "/manifest\\.json",
      "\\.properties");

  /** Settings come from system properties, so one session at a time is made. */
  private static final Semaphore SYSTEM_PROPERTIES = new Semaphore(1);

  private final Properties settings = new Properties();

  @Before(order = 1)
  public void configure(Scenario scenario) throws IOException {
    try (Reader in =
        Files.newBufferedReader(Path.of(scenario.getUri()).resolveSibling(Batch.SETTINGS))) {
      settings.load(in);
    }
    SYSTEM_PROPERTIES.acquireUninterruptibly();
    settings.stringPropertyNames().stream()
        .filter(key -> key.startsWith("opa."))
        .forEach(key -> System.setProperty(key, settings.getProperty(key)));
  }

  /** Asking for the backend makes the session too, which reads the settings. */
  public static final class Started {
    private final Hooks hooks;
    private final MockBackend backend;

    public Started(Hooks hooks, MockBackend backend) {
      this.hooks = hooks;
      this.backend = backend;
      SYSTEM_PROPERTIES.release();
    }

    @Before(order = 2)
    public void delay(Scenario scenario) {
      String seed = hooks.settings.getProperty("seed");
      if (seed == null) {
        return;
      }
      Random random = new Random(
          Long.parseLong(seed) * 1_000_003 + scenario.getName().hashCode() + scenario.getLine());
      String lateFiles = "(?!.*/resources/).*" + FILES.get(random.nextInt(FILES.size()));
      backend
          .wireMock()
          .stubFor(get(urlPathMatching(lateFiles))
              .willReturn(ok().withFixedDelay(random.nextInt(LONGEST_DELAY))
                  .withTransformers(MockBackend.PASS_THROUGH)));
      Runnable nextDelay = () -> backend.delay(Duration.ofMillis(random.nextInt(LONGEST_DELAY)));
      nextDelay.run();
      backend.addTrafficListener(operation -> nextDelay.run());
    }

    @AfterStep
    public void kill(Scenario scenario) {
      if (scenario.getName().equals(hooks.settings.getProperty("victim"))) {
        hooks.settings.remove("victim");
        Kills.kill(hooks.settings.getProperty("program"));
      }
    }

    @After
    public void sample() {
      if (hooks.settings.containsKey("seed")) {
        Usage.countScenario();
      }
    }
  }
}
