package io.github.opa4j.examples.walkthrough;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Opa;
import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.examples.walkthrough.pages.GreetingPanel;
import io.github.opa4j.examples.walkthrough.pages.OverviewPage;
import io.github.opa4j.junit.OpaTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@OpaTest
@MockApp("webapp")
class GreetingIT {
  OverviewPage overview;
  GreetingPanel panel;

  @BeforeEach
  void openTheApp(Opa opa, MockBackend backend) {
    opa.open(backend.appUrl());
    overview = new OverviewPage(opa);
    panel = overview.helloPanel();
  }

  @Test
  void bothButtonsOpenTheDialog() {
    panel.iOpenTheDialog().iShouldSeeTheTitle("Hello World").iCloseIt();
    overview.iOpenTheDialog().iShouldSeeTheTitle("Hello World").iCloseIt();
  }

  @Test
  void theGreetingFollowsEachKey() {
    panel.nameInput().type("wide");

    assertThat(panel.greeting()).hasText("Hello Worldwide");
    panel.iOpenTheDialog().iShouldSeeTheTitle("Hello Worldwide");
  }

  @Test
  void sayingHelloShowsAToast(Opa opa) {
    panel.iEnterTheName("Ada").iSayHello();

    assertThat(opa.journal()).hasToast("Hello Ada");
  }
}
