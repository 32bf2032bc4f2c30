package io.github.opa4j.testng.samples;

import static io.github.opa4j.Selectors.css;
import static io.github.opa4j.backend.OperationPattern.read;
import static org.assertj.core.api.Assertions.assertThat;

import io.cucumber.testng.AbstractTestNGCucumberTests;
import io.cucumber.testng.CucumberOptions;
import io.github.opa4j.Opa;
import io.github.opa4j.Script;
import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.junit.OpaJourney;
import io.github.opa4j.junit.OpaTest;
import io.github.opa4j.testng.OpaTestCase;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import org.testng.IRetryAnalyzer;
import org.testng.ITestResult;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Tests for TestNG to run in a process of its own. Many of them must fail. */
public final class Samples {
  public static final String APP = "src/test/resources/samples/app";

  private Samples() {}

  record Start(Opa opa, MockBackend backend) {
    void open() {
      opa.open(backend.appUrl());
    }

    void readInvoices() {
      opa.read(Script.of("(d, ui5, url) => fetch(url).then(() => true)")
          .with(backend.odata().url() + "Invoices"));
    }
  }

  /** Lets a test try twice. */
  public static class Again implements IRetryAnalyzer {
    private int retries;

    @Override
    public boolean retry(ITestResult result) {
      return retries++ == 0;
    }
  }

  /** Tests that each have a session. */
  @MockApp(APP)
  public static class Single extends OpaTestCase {
    private int attempts;

    @BeforeMethod
    public void opens() {
      page(Start.class).open();
    }

    @AfterMethod
    public void stillHasThePage() {
      assertThat(opa()).hasTitle("Sample");
    }

    @Test(groups = "smoke", description = "reads the invoices", timeOut = 120_000)
    public void reads() {
      page(Start.class).readInvoices();
      backend().odata().verify(1, read("Invoices"));
    }

    @Test(groups = "looking")
    public void looksInVain() {
      assertThat(opa().withTimeout(Duration.ZERO).find(css("h1"))).hasText("Other");
    }

    @Test(dependsOnGroups = "looking")
    public void restsOnThat() {}

    @Test
    @OpaTest(settings = "opa.strict=true")
    public void isInDoubt() {
      backend().odata().on(read("Invoices")).fail(500, "Never asked for");
    }

    @Test(retryAnalyzer = Again.class)
    public void needsTwoAttempts() {
      assertThat(++attempts).as("attempts").isEqualTo(2);
    }
  }

  /** Tests without a browser. */
  @MockApp(APP)
  public static class Rows extends OpaTestCase {
    private final CyclicBarrier both = new CyclicBarrier(2);
    private final Set<String> backends = ConcurrentHashMap.newKeySet();

    @DataProvider(parallel = true)
    public Object[][] names() {
      return new Object[][] {{"Milk"}, {"Milk"}};
    }

    @Test(dataProvider = "names")
    public void haveTheirOwnBackend(String name) throws Exception {
      backends.add(backend().url(""));
      both.await(2, TimeUnit.MINUTES);
      assertThat(backends).hasSize(2);
    }
  }

  /** A failed set-up is no skipped test. */
  public static class WithoutApp extends OpaTestCase {
    @BeforeMethod
    public void asks() {
      backend();
    }

    @Test
    public void neverRuns() {}
  }

  /** It asks too early. */
  public static class Early extends OpaTestCase {
    @BeforeClass
    public void asksEarly() {
      opa();
    }

    @Test
    public void neverStarts() {}
  }

  /** Tests that share a session. */
  @OpaJourney
  @MockApp(APP)
  public static class Together extends OpaTestCase {
    @BeforeClass
    public void opens() {
      page(Start.class).open();
    }

    @Test(priority = 1)
    public void starts() {
      page(Start.class).readInvoices();
    }

    @Test(priority = 2)
    public void goesOn() {
      page(Start.class).readInvoices();
      backend().odata().verify(1, read("Invoices"));
    }

    @Test(priority = 3)
    public void comesTooLate() {
      throw new AssertionError("It has run");
    }
  }

  /** Its tests would run by name. */
  @OpaJourney
  public static class Unordered extends OpaTestCase {
    @Test
    public void a() {}

    @Test
    public void b() {}
  }

  /** No concern of the report's. */
  public static class Other {
    @Test
    public void isPlain() {}
  }

  /** Cucumber's own runner. */
  @SuppressWarnings("removal")
  @CucumberOptions(features = "src/test/resources/samples/sample.feature")
  public static class Features extends AbstractTestNGCucumberTests {}
}
