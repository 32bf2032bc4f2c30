package team;

import io.cucumber.java.en.Given;
import io.github.opa4j.Opa;
import io.github.opa4j.backend.MockBackend;

public class OwnSteps {
  private final Opa opa;
  private final MockBackend backend;

  public OwnSteps(Opa opa, MockBackend backend) {
    this.opa = opa;
    this.backend = backend;
  }

  @Given("our shop is open")
  public void open() {
    opa.open(backend.appUrl());
  }
}
