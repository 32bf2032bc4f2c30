package steadiness;

import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathMatching;
import static io.github.opa4j.Selectors.id;
import static io.github.opa4j.Selectors.type;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.BrowserPool;
import io.github.opa4j.Opa;
import io.github.opa4j.Script;
import io.github.opa4j.Settings;
import io.github.opa4j.StepFailure;
import io.github.opa4j.backend.MockBackend;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Random;

/** An unchanged app under late answers and too little processor: no picture may differ. */
final class Looks {
  private static final int ROUNDS_PER_BROWSER = 5;
  private static final Script MISSPELL =
      Script.of("text => void text.setText(text.getText().replace('o', 'e'))");

  private final MockBackend backend;
  private final Settings settings =
      Settings.load().with("opa.pictureDir", System.getProperty("work") + "/pictures");
  private int compared;
  private int alarms;
  private int missed;

  private Looks(MockBackend backend) {
    this.backend = backend;
  }

  public static void main(String[] arguments) {
    int wanted = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 500;
    int rivals = arguments.length > 1
        ? Integer.parseInt(arguments[1])
        : 2 * Runtime.getRuntime().availableProcessors();
    Path app = Path.of("../../examples/walkthrough/webapp");
    boolean steady;
    try (MockBackend backend = MockBackend.builder().app(app).start()) {
      steady = new Looks(backend).run(wanted, rivals);
    }
    System.exit(steady ? 0 : 1);
  }

  private boolean run(int wanted, int rivals) {
    try (Opa opa = Opa.start(settings.with("opa.updatePictures", "true"))) {
      journey(opa);
    }
    compared = 0;
    for (int i = 0; i < rivals; i++) {
      Soak.startRival();
    }
    Random delays = new Random(1);
    int round = 0;
    while (compared < wanted) {
      try (BrowserPool pool = new BrowserPool()) {
        for (int i = 0; i < ROUNDS_PER_BROWSER && compared < wanted; i++, round++) {
          delay(delays);
          try (Opa opa = pool.newSession(settings.with("opa.animations", "" + (round % 3 == 1)))) {
            journey(opa);
            changeOneLetter(opa);
          }
          System.out.println(compared + " comparisons, " + alarms + " false alarms");
        }
      }
    }
    System.out.println(missed + " of " + round + " changed letters were missed.");
    return alarms == 0 && missed == 0;
  }

  private void delay(Random random) {
    backend.reset();
    backend.delay(Duration.ofMillis(random.nextInt(400)));
    backend
        .wireMock()
        .stubFor(get(urlPathMatching(".*\\.woff2?"))
            .willReturn(ok().withFixedDelay(random.nextInt(1500))
                .withTransformers(MockBackend.PASS_THROUGH)));
  }

  /** Each picture follows its action at once, with the mouse and the caret where that has left them. */
  private void journey(Opa opa) {
    opa.open(backend.appUrl());
    compare(opa, "start", "invoiceList");
    opa.find(id("nameInput")).enter("Ada");
    compare(opa, "typed", "panel");
    opa.find(id("sayHelloButton")).press();
    compare(opa, "toast", "sayHelloButton");
    opa.find(id("helloDialogButton")).press();
    compare(opa, "dialog", "helloDialog");
    opa.find(id("helloDialogCloseButton")).press();
    compare(opa, "closed", "panel");
    opa.find(id("sortSelect")).press();
    compare(opa, "dropdown", "invoiceToolbar");
    opa.find(id("sortSelect")).press();
    opa.find(id("searchField")).type("e");
    compare(opa, "searching", "searchField");
    opa.find(type("sap.m.ColumnListItem").nth(1)).hover();
    compare(opa, "hovering", "invoiceToolbar");
    opa.find(type("sap.m.ColumnListItem").nth(1)).press();
    compare(opa, "detail", "supplierPanel");
    opa.back();
    compare(opa, "back", "panel");
  }

  private void compare(Opa opa, String state, String control) {
    count(() -> assertThat(opa).looksLike(state));
    count(() -> assertThat(opa.find(id(control))).looksLike(state + " " + control));
  }

  private void count(Runnable comparison) {
    compared++;
    try {
      comparison.run();
    } catch (StepFailure alarm) {
      alarms++;
      System.out.println(alarm.getMessage());
    }
  }

  /** A comparison that sees nothing would be steady too. */
  private void changeOneLetter(Opa opa) {
    opa.find(id("greeting")).read(MISSPELL);
    opa.hash();
    try {
      assertThat(opa.withTimeout(Duration.ZERO).withoutIdleWait()).looksLike("back");
      missed++;
    } catch (StepFailure seen) {
      missed += seen.getMessage().contains("Changed: id(\"greeting\")") ? 0 : 1;
    }
  }
}
