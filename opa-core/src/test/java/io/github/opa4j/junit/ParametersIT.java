package io.github.opa4j.junit;

import static io.github.opa4j.Selectors.id;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Opa;
import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs sample classes as a build would, all in one launch so that they share a browser. */
class ParametersIT {
  private static final String PAGES = "src/test/resources/pages";

  record Start(Opa opa, MockBackend backend) {
    void open() {
      opa.open(backend.url("index.html?case=journeys"));
    }
  }

  static final class Notes {
    final List<String> all = new ArrayList<>();
  }

  record Shop(Start start, Notes notes) {}

  record Priced(Start start, int price) {}

  @OpaTest
  @MockApp(PAGES)
  static class Objects {
    @BeforeEach
    void notes(Shop shop) {
      shop.notes().all.add("before");
    }

    @ParameterizedTest
    @ValueSource(strings = {"first", "second"})
    void areOnePerTest(String name, Shop shop, Start start, Opa opa, MockBackend backend) {
      shop.notes().all.add(name);

      assertThat(shop.notes().all).containsExactly("before", name);
      assertThat(shop.start()).isSameAs(start).isEqualTo(new Start(opa, backend));
    }

    @Test
    void cannotAllBeBuilt(Priced priced) {}
  }

  @OpaTest
  static class WithoutApp {
    @Test
    void lacksABackend(Shop shop) {}
  }

  @OpaJourney
  @MockApp(PAGES)
  static class Journey {
    @BeforeAll
    void opens(Start start) {
      start.open();
    }

    @Test
    @Order(1)
    void greets(Opa opa, Shop shop, MockBackend backend) {
      opa.find(id("greet")).press();
      shop.notes().all.add(backend.url(""));
    }

    @Test
    @Order(2)
    void goesOn(Opa opa, Shop shop, MockBackend backend) {
      assertThat(opa.find(id("status"))).hasText("greeted");
      assertThat(shop.notes().all).containsExactly(backend.url(""));
    }

    @Test
    @Order(3)
    @OpaTest(settings = "opa.language=de")
    void hasOwnSettings() {}

    @Test
    @Order(4)
    void comesTooLate() {}

    @Nested
    class Later {
      @Test
      void too() {}
    }
  }

  @OpaJourney
  @OpaTest(settings = "opa.failOnPageErrors=true")
  @MockApp(PAGES)
  static class Faulty {
    @Test
    void causesAnError(Start start) {
      start.open();
      start.opa().find(id("consoleError")).press();
    }
  }

  @OpaJourney
  static class Unordered {
    @Test
    @Order(1)
    void first() {}

    @Test
    void second() {}
  }

  @Test
  void testsGetTheirObjectsAndJourneysKeepThem() {
    List<String> outcomes =
        Outcomes.of(Objects.class, WithoutApp.class, Journey.class, Faulty.class, Unordered.class);

    String ended = "skipped: The journey has ended, since hasOwnSettings has failed";
    assertThat(outcomes)
        .containsExactlyInAnyOrder(
            "areOnePerTest passed",
            "areOnePerTest passed",
            "cannotAllBeBuilt failed: Priced cannot be built: it needs int, which has no value here."
                + " A constructor may take Opa, MockBackend and classes that can be built.",
            "lacksABackend failed: A constructor takes a MockBackend, but the test has no @MockApp.",
            "greets passed",
            "goesOn passed",
            "hasOwnSettings failed: The tests of an @OpaJourney share a session, so"
                + " hasOwnSettings() cannot have settings of its own.",
            "comesTooLate " + ended,
            "Later " + ended,
            "causesAnError passed",
            "Faulty failed: Failed: [opa.failOnPageErrors] check that the journal has no page errors",
            "Unordered failed: The tests of an @OpaJourney run by their @Order, which is missing on"
                + " second.");
  }
}
