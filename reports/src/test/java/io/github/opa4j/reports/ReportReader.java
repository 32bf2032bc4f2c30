package io.github.opa4j.reports;

import static io.github.opa4j.Selectors.css;
import static io.github.opa4j.Selectors.matching;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Control;
import io.github.opa4j.Expectation;
import io.github.opa4j.Opa;
import io.github.opa4j.Script;
import io.github.opa4j.Settings;
import io.github.opa4j.Value;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.openqa.selenium.JavascriptExecutor;
import org.openqa.selenium.interactions.Actions;

/** A person who reads a report from disk, in a browser. */
final class ReportReader implements AutoCloseable {
  private static final Script IN_VIEW = Script.of("""
      (element) => {
        const { left, top, right, bottom } = element.getBoundingClientRect();
        const middle = [(left + right) / 2, (top + bottom) / 2];
        return [[middle[0], top + 3], [middle[0], bottom - 3], [left + 3, middle[1]], [right - 3, middle[1]]]
          .every((point) => element.contains(document.elementFromPoint(...point)));
      }""");

  final Opa opa = Opa.start(Settings.load());

  void open(Path folder, String hash) {
    // A new query makes it a new page, as a link from elsewhere would be.
    String page = folder.resolve("index.html").toAbsolutePath().toUri() + "?" + System.nanoTime();
    opa.driver().get(page + hash);
    opa.waitUntil(Expectation.of(
        "is the report",
        Script.of("(page) => page.querySelector('main[data-shows]') ? page.URL : ''"),
        url -> url.asString().startsWith(page)));
  }

  void reload() {
    opa.read(Script.of("() => void (window.stale = true)"));
    opa.driver().navigate().refresh();
    opa.waitUntil(Expectation.of(
        "is loaded anew",
        Script.of("(page) => !window.stale && page.querySelector('main[data-shows]') !== null"),
        Value::asBoolean));
  }

  void choose(String scenario) {
    follow(row("a.entry", scenario));
    assertThat(part("h1")).containsText(scenario);
  }

  /** Presses a link, and waits until what it leads to is drawn. */
  void follow(Control link) {
    String place = link.read(Script.of("(link) => link.hash.split('?')[0]")).asString();
    link.press();
    opa.waitFor(css("main[data-shows='" + place + "']"));
  }

  Control part(String css) {
    return opa.find(css(css));
  }

  List<String> texts(String css) {
    return opa.findAll(css(css)).texts();
  }

  Control row(String css, String text) {
    return opa.find(css(css)
        .and(matching(
            "holds " + text,
            Script.of("(element, ui5, text) => element.textContent.includes(text)")
                .with(text))));
  }

  void press(CharSequence... keys) {
    new Actions(opa.driver()).sendKeys(keys).perform();
  }

  /** Clicks the picture at a point of the page that it shows. */
  void clickPicture(double x, double y, double pageWidth) {
    opa.waitUntil(Expectation.of(
        "has its picture",
        Script.of("(page) => page.querySelector('.shot img')?.naturalWidth > 0"),
        Value::asBoolean));
    Value point = part(".shot img").read(Script.of("""
        (image, ui5, x, y, width) => {
          const at = () => {
            const box = image.getBoundingClientRect();
            return [box.left + x * box.width / width, box.top + y * box.width / width].map(Math.round);
          };
          if (document.elementFromPoint(...at()) !== image) image.scrollIntoView({ block: "nearest" });
          return at();
        }""").with(x, y, pageWidth));
    new Actions(opa.driver())
        .moveToLocation(point.asList().get(0).asInt(), point.asList().get(1).asInt())
        .click()
        .perform();
  }

  /** Checks that all of it can be seen without scrolling. */
  void assertInView(String css) {
    assertThat(part(css)).satisfies(Expectation.of("is in view", IN_VIEW, Value::asBoolean));
  }

  void assertAccessible() {
    JavascriptExecutor page = (JavascriptExecutor) opa.driver();
    if (Boolean.FALSE.equals(page.executeScript("return 'axe' in window"))) {
      try (InputStream axe = ReportReader.class.getResourceAsStream("/axe.min.js")) {
        page.executeScript(new String(axe.readAllBytes(), UTF_8));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    assertThat(page.executeAsyncScript("""
        axe.run({ resultTypes: ["violations"] }).then(({ violations }) =>
          arguments[0](violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => id + ": " + html))));
        """)).isEqualTo(List.of());
  }

  @Override
  public void close() {
    opa.close();
  }
}
