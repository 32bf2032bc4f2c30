package io.github.opa4j.reports;

import static io.github.opa4j.Selectors.css;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import io.github.opa4j.Control;
import io.github.opa4j.Device;
import io.github.opa4j.Launch;
import io.github.opa4j.Script;
import io.github.opa4j.reports.internal.render.Reports;
import io.github.opa4j.reports.internal.store.ReportFolder;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** Works with a report as a person does, by mouse and keyboard and on a phone. It needs no UI5. */
class ViewerIT {
  private static final Path FOLDER = Path.of("target", "viewer-report");
  private static final String LAST_FRAME = "#frame-" + SampleRun.LAST_STEP;

  private static ReportReader reader;
  private static HttpServer blank;
  private static Device device;

  @BeforeAll
  static void start() throws IOException {
    SampleRun.reportInto(FOLDER);
    blank = HttpServer.create(
        new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
    blank.createContext("/", exchange -> {
      exchange.getResponseHeaders().add("Content-Type", "text/html");
      exchange.sendResponseHeaders(200, 0);
      exchange.getResponseBody().write(' ');
      exchange.close();
    });
    blank.start();
    reader = new ReportReader();
  }

  @AfterAll
  static void stop() {
    blank.stop(0);
    reader.close();
  }

  /** A launch takes no file, but the tab keeps its device. */
  private static void openOn(Device wanted, String hash) {
    if (device != wanted) {
      device = wanted;
      reader.opa.open(
          Launch.page("http://127.0.0.1:" + blank.getAddress().getPort() + "/").device(wanted));
    }
    reader.open(FOLDER, hash);
  }

  private static Control part(String css) {
    return reader.part(css);
  }

  private static String read(String css, String script) {
    return part(css).read(Script.of(script)).asString();
  }

  @Test
  void keepsTheReadersChoicesThroughLinksAndReloads() {
    openOn(Device.DESKTOP, "");
    String theme = read("#theme", "(button) => button.ariaPressed");
    part("#theme").press();
    part("#search").type("then ?&/#");
    reader.reload();
    assertThat(read("#search", "(field) => field.value")).isEqualTo("then ?&/#");
    part("#search").enter("then");
    part("#status").pressKeys("f");
    part("#tag").pressKeys("ba");
    reader.choose("The server is down");
    part("#tab-Messages").press();
    reader.follow(part("#step-0"));

    reader.reload();

    assertThat(reader.opa.hash()).endsWith("/1?search=then&status=failed&tag=backend&tab=Messages");
    assertThat(reader.texts("a.entry .grow")).containsExactly("The server is down Shop");
    assertThat(part("[role=tab][aria-selected=true]")).containsText("Messages");
    assertThat(read("#theme", "(button) => button.ariaPressed")).isNotEqualTo(theme);
    part("#theme").press();

    reader.open(FOLDER, "#/overview?tag=gone&status=gone&tab=gone");
    assertThat(reader.opa.findAll(css("a.entry"))).hasSize(24);
  }

  @Test
  void searchesTagsKeywordsFilesAndTables() {
    openOn(Device.DESKTOP, "");
    Map.of(
            "@broken", "A long way",
            "and \"next 29", "A long way",
            "on-backend.feature:3", "The server is down",
            "pumper", "Comparing rows")
        .forEach((query, name) -> {
          reader.open(FOLDER, "#/overview?search=" + query.replace(' ', '+'));
          assertThat(reader.texts("a.entry .grow")).as(query).containsExactly(name + " Shop");
        });
  }

  @Test
  void showsTheFailingFrameOfALongScenarioAndMovesByKeyboard() {
    openOn(Device.DESKTOP, "");
    reader.assertInView(LAST_FRAME);
    reader.assertInView(".step[aria-current]");
    assertThat(part(LAST_FRAME)).containsText("Then I see the text \"Appels\"");

    part("a.entry[aria-current]").pressKeys(Keys.ENTER);
    reader.press(Keys.TAB, Keys.TAB, Keys.TAB, Keys.TAB);
    assertThat(part("#tab-Page")).isFocused();
    reader.press(Keys.TAB, Keys.TAB, Keys.ARROW_LEFT, Keys.ARROW_LEFT);
    assertThat(part(".step[aria-current]")).containsText("Next 28");
    assertThat(part(".frame[aria-current]")).containsText("Next 28").isFocused();
    reader.press(Keys.HOME);
    assertThat(part(".step[aria-current]")).containsText("\"Next 1\"");
    reader.assertInView("#frame-0");
    reader.assertInView("#step-0");
    reader.press("e");
    assertThat(part("#tab-Page")).isFocused();
  }

  @Test
  void namesThePickedControlInViewAlsoOnTheEnlargedPicture() {
    openOn(Device.DESKTOP, "");

    reader.clickPicture(70, 70, SampleRun.PAGE_WIDTH);
    assertThat(reader.texts(".picked-control .selector"))
        .containsExactly("the \"save\" button", "id(\"save\")");
    reader.assertInView(".picked-control");

    part(".enlarge").press();
    reader.clickPicture(640, 420, SampleRun.PAGE_WIDTH);
    assertThat(part("dialog .picked-control")).containsText("the \"question\" dialog");
    reader.assertInView(".picked-control");
    reader.press(Keys.ESCAPE);
    assertThat(part(".enlarge")).hasText("Enlarge").isFocused();

    reader.clickPicture(200, 70, SampleRun.PAGE_WIDTH);
    reader.row(".picked-control button", "Properties").press();
    assertThat(part(".control[open] .properties")).containsText("Emphasized");
    reader.assertInView(".control[open] > summary");
  }

  @Test
  void setsMendsDiffsAndFailedRequestsApart() {
    openOn(Device.DESKTOP, "");
    part(".mend button").press();
    assertThat(part(".mend button")).hasText("Copied");
    part("#search").pressKeys(Keys.chord(Keys.CONTROL, "v"));
    assertThat(read("#search", "(field) => field.value")).isEqualTo(SampleRun.MEND);
    part("#search").clear();

    reader.choose("Misspelling");
    assertThat(part(".mend")).hasText("When I press \"Save\" Copy");

    reader.choose("Comparing rows");
    assertThat(reader.texts(".failure :is(del, ins) mark")).containsExactly("4", "3");
    String colour = "(line) => getComputedStyle(line).color";
    assertThat(List.of(read("del", colour), read("ins", colour), read(".heading", colour)))
        .doesNotHaveDuplicates();

    reader.choose("The server is down");
    assertThat(part(".request"))
        .hasText("500 Database is locked GET /odata/Invoices?$filter=Name eq 'Milk' Show in OData");
    assertThat(reader.texts(".failure dt")).containsExactly("Failed request", "Cause");
    part(".request button").press();
    assertThat(part(".operation[open]")).containsText("Database is locked");
    assertThat(reader.opa.journal()).hasNoErrors();
  }

  @Test
  void fitsAPhone() {
    openOn(Device.PHONE, "");
    assertThat(part("header").read(Script.of("(bar) => bar.offsetHeight")).asInt())
        .isLessThan(110);
    reader.choose("A long way");
    reader.assertInView(".failure");
    part(".back").press();
    reader.assertInView("#search");

    reader.choose("Comparing rows");
    reader.assertInView(".failure");
    assertThat(read(".failure .table", """
            (table) => [new Set([...table.children].map((line) => line.offsetHeight)).size,
              table.scrollWidth > table.clientWidth, table.tabIndex].join()"""))
        .as("heights of lines, whether it scrolls, and its tab index")
        .isEqualTo("1,true,0");

    reader.open(FOLDER, "#" + reader.opa.hash());
    reader.assertInView(".failure");
    reader.clickPicture(140, 70, SampleRun.PAGE_WIDTH);
    reader.assertInView(".picked-control");
    assertThat(read("header", "() => String(document.documentElement.scrollWidth <= 390)"))
        .isEqualTo("true");
  }

  @Test
  void opensResultsOfTheRelease() throws IOException {
    Path folder = Path.of("target", "released-report");
    Reports.write(
        Launches.results(Path.of("../tools/cli/src/test/resources/released/report")),
        new ReportFolder(folder));
    openOn(Device.DESKTOP, "");
    reader.open(folder, "");

    assertThat(part(".failure")).containsText("helloDialogButon");
    reader.clickPicture(124, 164, 480);
    assertThat(part(".picked-control")).containsText("id(\"helloDialogButton\") ");
  }

  @Test
  @Tag("thorough")
  void isAccessibleInBothThemesAndWidths() {
    for (Device each : List.of(Device.DESKTOP, Device.PHONE)) {
      openOn(each, "");
      reader.clickPicture(140, 70, SampleRun.PAGE_WIDTH);
      reader.assertAccessible();
      part(".enlarge").press();
      reader.assertAccessible();
      reader.press(Keys.ESCAPE);
      for (String scenario : List.of("Comparing rows", "The server is down")) {
        reader.choose(scenario);
        reader.assertAccessible();
        part("#theme").press();
        reader.assertAccessible();
      }
    }
  }
}
