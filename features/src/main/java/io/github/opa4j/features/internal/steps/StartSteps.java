package io.github.opa4j.features.internal.steps;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.When;
import io.github.opa4j.Device;
import io.github.opa4j.Launch;
import io.github.opa4j.LogIn;
import io.github.opa4j.Script;
import io.github.opa4j.features.internal.glue.Journey;
import io.github.opa4j.features.spi.Doc;
import io.github.opa4j.features.spi.Topic;
import io.github.opa4j.support.text.TextFiles;
import io.github.opa4j.support.text.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.json.Json;

/** Opens the app. A choice that comes once it is open opens it again, so that it holds. */
@Topic("Starting the app")
public final class StartSteps {
  private final Journey journey;
  private final List<UnaryOperator<Launch>> choices = new ArrayList<>();
  private @Nullable Launch opened;

  public StartSteps(Journey journey) {
    this.journey = journey;
  }

  @Given("the app is open")
  @Doc(example = "the app is open", note = "Opens the start page. An open app is loaded again.")
  public void open() {
    open(Launch.page(journey.appUrl()));
  }

  @Given("the app is open at {opaText}")
  @Doc(
      example = "the app is open at \"test/mockServer.html#/detail/1\"",
      note = "Give a page of the app, a whole address, or only a `?query` or `#hash`.")
  public void openAt(String path) {
    open(Launch.page(journey.urlOf(path)));
  }

  @Given("the component in {string} is started")
  @Doc(
      example = "the component in \"reuse/counter\" is started",
      note = "Needs no HTML page. Give the folder of its manifest, or `\"\"` for the app itself.")
  public void startComponent(String folder) {
    open(component(folder));
  }

  @Given("the component in {string} is started with(:)")
  @Doc(
      example = "the component in \"reuse/counter\" is started with:",
      note = "Each line has a name and a value for its `componentData`. A value is JSON or text.")
  public void startComponentWith(String folder, DataTable data) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    new Cells(data, journey).pairs().forEach((name, cell) -> values.put(name, jsonOrText(cell)));
    open(component(folder).componentData(values));
  }

  private static @Nullable Object jsonOrText(String cell) {
    return cell.matches("(?s)true|false|null|-?(0|[1-9]\\d{0,14})(\\.\\d+)?|\".*\"|\\[.*]|\\{.*}")
        ? new Json().toType(cell, Object.class)
        : cell;
  }

  private Launch component(String folder) {
    return Launch.component(journey.urlOf(folder.isEmpty() ? "manifest.json" : folder));
  }

  @Given("the language is {string}")
  @Doc(example = "the language is \"de\"", note = "Sets the language of UI5 and of the browser.")
  public void language(String language) {
    choose(launch -> launch.language(language));
  }

  @Given("the device is a {opaDevice}")
  @Doc(example = "the device is a phone", note = "Or a `tablet` or `desktop`.")
  public void device(Device device) {
    choose(launch -> launch.device(device));
  }

  @Given("the terminology is {string}")
  @Doc(
      example = "the terminology is \"school, clinic\"",
      note = "For several, put the highest priority first. `\"\"` means none.")
  public void terminology(String names) {
    choose(launch ->
        names.isBlank() ? launch : launch.terminologies(names.strip().split("\\s*,\\s*", -1)));
  }

  @Given("today is {opaText}")
  @Doc(
      example = "today is \"2031-05-09\"",
      note =
          "The time is noon, or write `\"2031-05-09 23:30\"`. The [clock](clock.md) keeps running.")
  public void today(String day) {
    journey.session().clock().set(dayAndTime(day));
    openAgain();
  }

  private static LocalDateTime dayAndTime(String text) {
    try {
      return LocalDateTime.parse(
          text.matches(".*[ T].*") ? text.replace(' ', 'T') : text + "T" + LocalTime.NOON);
    } catch (DateTimeParseException e) {
      throw new IllegalArgumentException(
          Words.literal(text) + " is no date. Write it as \"2031-05-09\" or \"2031-05-09 23:30\".",
          e);
    }
  }

  @When("{opaSpan} pass(es)")
  @Doc(
      example = "30 minutes pass",
      note = "Or seconds, hours or days. The timers that fall due run at once.")
  public void timePasses(Duration span) {
    journey.opa().clock().advance(span);
  }

  @Given("the script {opaText} runs before the app")
  @Doc(
      example = "the script \"flags.js\" runs before the app",
      note =
          "A file beside the feature, with one JavaScript function. It runs in each new document.")
  public void startUpScript(String name) throws IOException {
    Path file = Uploads.locate(name, journey.feature());
    journey.session().addStartUpScript(Script.of(TextFiles.read(file)));
    openAgain();
  }

  @Given("the in-page mock is off")
  @Doc(
      example = "the in-page mock is off",
      note = "The backend answers in place of the app's own `MockServer`. Put this step first.")
  public void switchOffInPageMock() {
    journey.switchOffInPageMock();
  }

  @Given("the log-in form takes the user {opaText} and the password {opaText}")
  @Doc(
      example = "the log-in form takes the user \"ada\" and the password \"{env>PASSWORD}\"",
      note = "Fills in the log-in form that appears before the app.")
  public void formLogIn(String user, String password) {
    journey.session().mask(password);
    choose(launch -> launch.logIn(LogIn.form(user, password)));
  }

  @Given("basic authentication takes the user {opaText} and the password {opaText}")
  @Doc(example = "basic authentication takes the user \"ada\" and the password \"{env>PASSWORD}\"")
  public void basicLogIn(String user, String password) {
    journey.session().mask(password);
    choose(launch -> launch.logIn(LogIn.basic(user, password)));
  }

  private void choose(UnaryOperator<Launch> choice) {
    // Tried out at once, so that a wrong value fails on its own line.
    Launch unused = choice.apply(Launch.page("http://localhost/"));
    choices.add(choice);
    openAgain();
  }

  private void openAgain() {
    if (opened != null) {
      open(opened);
    }
  }

  private void open(Launch start) {
    opened = start;
    Launch launch = start;
    for (UnaryOperator<Launch> choice : choices) {
      launch = choice.apply(launch);
    }
    journey.open(launch);
  }
}
