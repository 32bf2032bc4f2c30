package io.github.opa4j.reports.glue;

import static io.github.opa4j.Selectors.id;
import static io.github.opa4j.Selectors.text;
import static org.assertj.core.api.Assertions.assertThat;

import io.cucumber.java.After;
import io.cucumber.java.Scenario;
import io.cucumber.java.en.Given;
import io.github.opa4j.Opa;
import io.github.opa4j.Script;
import io.github.opa4j.Settings;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.backend.pool.BackendPool;
import io.github.opa4j.backend.pool.Lease;
import java.nio.file.Path;
import java.time.Duration;
import org.openqa.selenium.Keys;

public class BrowserSteps {
  private BackendPool backends;
  private Lease lease;
  private Opa opa;

  @Given("the walkthrough is open")
  public void open() {
    backends = new BackendPool();
    lease = backends.lease(MockBackend.builder().app(Path.of("../examples/walkthrough/webapp")));
    opa = Opa.start(Settings.load().with("opa.filmStrip", "true"));
    opa.open(lease.backend().appUrl());
  }

  @Given("the log-in page is open")
  public void openLogIn() {
    backends = new BackendPool();
    lease =
        backends.lease(MockBackend.builder().app(Path.of("src/test/resources/apps/login/webapp")));
    opa = Opa.start(Settings.load());
    opa.open(lease.backend().appUrl());
  }

  @Given("I look for {string}")
  public void search(String text) {
    opa.find(id("searchField")).type(text).pressKeys(Keys.ENTER);
    opa.waitFor(id("invoiceList"));
  }

  @Given("I press {string}")
  public void press(String text) {
    opa.find(text(text)).press();
  }

  @Given("a slow search for {string} is seen before its answer")
  public void searchSlowly(String text) {
    lease.backend().delay(Duration.ofSeconds(5));
    opa.find(id("searchField")).type(text).pressKeys(Keys.ENTER);
    assertThat(opa.withoutIdleWait().withTimeout(Duration.ofSeconds(2)).find(id("invoiceList")))
        .hasProperty("busy", true);
    opa.waitFor(id("invoiceList"));
  }

  @Given("the page starts to drift")
  public void drift() {
    opa.read(Script.of("""
        (page) => {
          let left = 0;
          setInterval(() => (page.body.style.transform = `translateX(${++left}px)`), 10);
        }"""));
  }

  @Given("the supplier is {string}")
  public void supplierIs(String name) {
    assertThat(opa.find(id("supplierName"))).hasText(name);
  }

  @Given("{string} shows {string}")
  public void shows(String id, String text) {
    assertThat(opa.withTimeout(Duration.ofMillis(300)).find(id(id))).containsText(text);
  }

  @After
  public void close(Scenario scenario) {
    if (opa != null) {
      opa.closeAfterFailure();
      lease.close();
      backends.close();
    }
  }
}
