package io.github.opa4j;

import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static io.github.opa4j.Selectors.css;
import static io.github.opa4j.Selectors.id;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.internal.browser.BrowserSpec;
import io.github.opa4j.internal.browser.Installation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Fonts differ between machines, so each test writes its own baselines first. */
@MockApp(BrowserCase.PAGES)
class PicturesIT {
  private static final BrowserPool POOL = new BrowserPool();
  private static final Script SET =
      Script.of("(control, _, name, value) => void control.setProperty(name, value)");
  private static final Script STYLE =
      Script.of("(it, ui5, css) => void (ui5.element(it).style.cssText += css)");

  @TempDir
  Path folder;

  private MockBackend backend;

  @BeforeEach
  void takeBackend(MockBackend backend) {
    this.backend = backend;
  }

  @AfterAll
  static void endBrowser() {
    POOL.close();
  }

  private Opa open(String page, boolean writing) {
    return open(Settings.load(), page, writing);
  }

  private Opa open(Settings settings, String page, boolean writing) {
    Opa opa = POOL.newSession(settings
        .with("opa.pictureDir", folder.toString())
        .with("opa.updatePictures", String.valueOf(writing))
        .with("opa.strict", "true"));
    opa.open(backend.url(page));
    return opa;
  }

  private Path baseline(String name) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.endsWith(name + ".png")).findFirst().orElseThrow();
    }
  }

  /** The page is idle by then, and one picture is enough. */
  private String failure(Opa opa, Selector subject, Picture picture) {
    opa.hash();
    Opa hasty = opa.withTimeout(Duration.ofMillis(1)).withoutIdleWait();
    Throwable failure = catchThrowable(() -> assertThat(hasty.find(subject)).looksLike(picture));
    assertThat(failure).isInstanceOf(StepFailure.class);
    return failure
        .getMessage()
        .replace(folder.toString(), "DIR")
        .replace('\\', '/')
        .replaceAll("DIR/[^/]+/", "DIR/VARIANT/")
        .replaceAll("\\d+ pixels differ", "N pixels differ")
        .replaceAll("\n +(Page|Page errors|Screenshot|Difference): .*", "")
        .replaceAll(" +", " ");
  }

  @Test
  @Tag("thorough")
  void aBaselineFromTheWholeBrowserFitsItsHeadlessShell() {
    Path whole = Installation.find(
            BrowserSpec.of(Settings.load().with("opa.headless", "false")::get))
        .binary();
    Settings inWhole = Settings.load().with("opa.browserBinary", whole.toString());
    try (Opa opa = open(inWhole, "index.html?case=pictures", true)) {
      assertThat(opa.find(id("order"))).looksLike("order");
    }

    try (Opa opa = open("index.html?case=pictures", false)) {
      assertThat(opa.find(id("order"))).looksLike("order");
    }
  }

  @Test
  void seesAWordOrColourButNoCaretHoverToastOrScrollBar() throws IOException {
    Picture order = Picture.named("order");
    try (Opa opa = open("index.html?case=pictures", true)) {
      assertThat(opa.find(id("order"))).looksLike("order");
      assertThat(opa).looksLike(Picture.named("start").masking(id("ticker")));
    }
    assertThat(folder.relativize(baseline("order")).getName(0).toString())
        .matches("(chrome|edge|firefox)-(linux|mac|windows)-desktop-\\w+");

    try (Opa opa = open("index.html?case=pictures", false)) {
      assertThat(opa).looksLike(Picture.named("start").masking(id("ticker")));

      opa.find(id("save")).press().read(Script.of("() => document.activeElement.blur()"));
      opa.find(id("lines")).read(STYLE.with("padding-bottom: 900px"));
      assertThat(opa.find(id("order"))).looksLike(order);

      opa.find(id("total")).read(SET.with("text", "Total: 1,388.00 EUR, paid in full"));
      assertThat(failure(opa, id("order"), order)).endsWith("""
          check that id("order") looks like "order"
           Cause: N pixels differ
           Changed: id("total") (sap.m.Text "Total: 1,388.00 EUR, paid in full")
           Baseline: DIR/VARIANT/order.png
           If the new look is right, run the test with -Dopa.updatePictures=true""");
      assertThat(opa.find(id("order"))).looksLike(order.tolerating(200));

      opa.find(id("locked")).read(STYLE.with("filter: hue-rotate(90deg) brightness(0.9)"));
      assertThat(failure(opa, id("order"), order.masking(id("total"))))
          .contains("Changed: id(\"locked\")")
          .containsOnlyOnce("Changed");

      assertThat(failure(opa, id("save"), order))
          .containsPattern("its size is .* instead of 480 x");
      assertThat(failure(opa, id("order"), order.masking(id("totl")))).contains("id(\"total\")");
      assertThat(failure(opa, id("save"), order.masking(id("order")))).contains("cover all of it");
      assertThat(failure(opa, id("order"), Picture.named("ordre"))).endsWith("""
          Cause: there is no baseline DIR/VARIANT/ordre.png
           Similar names: "order"
           To write it, run the test with -Dopa.updatePictures=true""");
      assertThat(baseline("order").resolveSibling("ordre.png")).doesNotExist();

      Files.writeString(baseline("order"), "version https://git-lfs.github.com/spec/v1");
      assertThat(failure(opa, id("order"), order)).contains("cannot be read: it is no PNG file");
    }
  }

  @Test
  @Tag("thorough")
  void writesOnlyWhatIsLoadedAndSteady() throws IOException {
    String red =
        "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'><path d='M0 0h9v9H0' fill='red'/></svg>";
    backend
        .wireMock()
        .stubFor(get("/red.svg")
            .willReturn(ok(red).withHeader("Content-Type", "image/svg+xml").withFixedDelay(1200)));
    try (Opa opa = open("index.html?case=pictures", true)) {
      opa.find(id("total")).read(STYLE.with("background: url(red.svg)"));
      assertThat(opa.find(id("total"))).looksLike("red");
      assertThat(ImageIO.read(baseline("red").toFile()).getRGB(1, 1)).isEqualTo(0xffff0000);

      opa.find(id("note")).press();
      assertThat(opa.find(id("note"))).looksLike("focused");
      assertThat(opa.find(id("far"))).looksLike("buttons/far down");
      assertThat(ImageIO.read(baseline("far down").toFile()).getHeight()).isBetween(30, 50);

      assertThatThrownBy(() -> assertThat(opa.find(id("lines"))).looksLike("lines"))
          .hasMessageFindingMatch("the picture has only \\d+ x 64 of its \\d+ x \\d+ pixels");

      opa.find(id("log")).read(SET.with("height", "1500px"));
      assertThat(opa.find(id("log"))).looksLike("tall");
      assertThat(ImageIO.read(baseline("tall").toFile()).getHeight()).isEqualTo(1500);
      assertThat(opa.read(Script.of("() => innerHeight")).asInt()).isEqualTo(900);

      opa.find(id("ticker")).scrollIntoView().read(STYLE.with("width: 9rem"));
      assertThatThrownBy(() -> assertThat(opa.withTimeout(Duration.ofSeconds(2)).find(id("ticker")))
              .looksLike("ticker"))
          .hasMessageContaining("no baseline was written, because");
    }
  }

  @Test
  @Tag("thorough")
  void aPictureInAFrameIsOfTheSameSpotHoweverItIsFound() throws IOException {
    Script paint = Script.of("""
        (page) => {
          const spot = page.body.appendChild(page.createElement("div"));
          spot.id = "spot";
          spot.style.cssText = "position: fixed; left: 7px; top: 5px; width: 20px; height: 10px; background: blue";
        }""");
    try (Opa opa = open("plain/index.html", true)) {
      Opa frame = opa.frame(css("iframe").nth(0));
      frame.read(paint);
      assertThat(frame.find(css("#spot"))).looksLike("spot");
    }
    assertThat(ImageIO.read(baseline("spot").toFile()).getRGB(0, 0, 20, 10, null, 0, 20))
        .containsOnly(0xff0000ff);
  }

  @Test
  @Tag("thorough")
  void baselinesLieInTheCallersPackageByDevice() {
    try (Opa opa = POOL.newSession(Settings.load())) {
      opa.open(Launch.page(backend.url("plain/framed.html")).device(Device.PHONE));
      assertThatThrownBy(() -> assertThat(opa).looksLike("never written"))
          .hasMessageContainingAll(
              Path.of("src/test/resources/io/github/opa4j/pictures")
                  .toAbsolutePath()
                  .toString(),
              "-phone-plain");
    }
  }

  /** Each pair differs by a few pixels, and each blur by many. */
  @Test
  @Tag("thorough")
  void tellsChangedLettersFromOtherAntiAliasing() {
    String text = "Total: 1,338.00 EUR, paid in full";
    Picture total = Picture.named("total");
    try (Opa opa = open("index.html?case=pictures", true)) {
      opa.find(id("total")).read(STYLE.with("width: 20rem"));
      assertThat(opa.find(id("total"))).looksLike(total);
    }
    try (Opa opa = open("index.html?case=pictures", false)) {
      Control control = opa.find(id("total"));
      control.read(STYLE.with("width: 20rem"));
      Script say = Script.of("(control, _, text) => void (control.getDomRef().textContent = text)");
      for (String pair : List.of(",.", ".,", ":;", "38", "08", "oc", "li", "EF", "un")) {
        control.read(say.with(text.replaceFirst("[" + pair.charAt(0) + "]", pair.substring(1))));
        assertThat(failure(opa, id("total"), total)).as(pair).contains("differ");
      }
      control.read(say.with(text));
      control.read(STYLE.with("will-change: transform; transform: translateX(0.25px)"));
      assertThat(control).looksLike(total);
      control.read(STYLE.with("color: #0a3d7a"));
      assertThat(failure(opa, id("total"), total)).contains("pixels differ");
    }
  }
}
