package io.github.opa4j.features.internal.steps;

import static org.assertj.core.api.Assertions.assertThat;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import io.github.opa4j.JournalEntry;
import io.github.opa4j.controls.MessageBox;
import io.github.opa4j.controls.MessagePopover;
import io.github.opa4j.features.spi.Doc;
import io.github.opa4j.features.spi.StepContext;
import io.github.opa4j.features.spi.Topic;
import java.util.Arrays;
import java.util.Map;

/** What the app tells the person. */
@Topic("Toasts, messages and alerts")
public final class MessageSteps {
  private final StepContext context;

  public MessageSteps(StepContext context) {
    this.context = context;
  }

  @Then("I see the toast {opaText}")
  @Doc(
      example = "I see the toast \"Saved\"",
      note = "Also finds a toast that has disappeared. Each toast can be checked only once.")
  public void hasToast(String text) {
    assertThat(context.opa().journal()).hasToast(text);
  }

  @Then("I do not see the toast {opaText}")
  @Doc(
      example = "I do not see the toast \"Saved\"",
      note = "The toast has not appeared so far, or an earlier step has checked it.")
  public void hasNoToast(String text) {
    assertThat(context.opa().journal()).doesNotHaveToast(text);
  }

  @Then("I see the message box {opaText}")
  @Doc(
      example = "I see the message box \"Delete this order?\"",
      note = "Checks the message of the topmost box. To answer it, press one of its buttons.")
  public void hasMessageBox(String text) {
    assertThat(MessageBox.topmost(context.opa())).hasMessage(text);
  }

  @Then("{opaMessagePopover} shows(:)")
  @Doc(
      example = "the message popover shows:",
      note =
          "Give a title on each line, or a table with any of the headers `Type`, `Title`, `Subtitle`, `Description`. Other messages are allowed.")
  public void hasMessages(String popover, DataTable table) {
    boolean titlesAlone = table.width() == 1 && !"Title".equals(table.cell(0, 0));
    assertThat(MessagePopover.topmost(context.opa()))
        .containsMessages(
            titlesAlone
                ? Arrays.stream(context.texts(table))
                    .map(title -> Map.of("Title", title))
                    .toList()
                : context.rows(table));
  }

  @Then("the app has reported the message {opaText}")
  @Doc(
      example = "the app has reported the message \"Enter a customer\"",
      note = "Checks UI5's message model, for messages from a validation or from the backend.")
  public void hasMessage(String text) {
    assertThat(context.opa().journal()).has(JournalEntry.Kind.MESSAGE, text);
  }

  @Then("I see the native alert {opaText}")
  @Doc(
      example = "I see the native alert \"Call Ada\"",
      note = "The browser's own alert, confirm or prompt. It stays open.")
  public void hasAlert(String text) {
    assertThat(context.opa().nativeDialog()).hasText(text);
  }

  @When("I accept the native alert")
  @Doc(example = "I accept the native alert")
  public void accept() {
    context.opa().nativeDialog().accept();
  }

  @When("I answer the native alert with {opaText}")
  @Doc(
      example = "I answer the native alert with \"Ada\"",
      note = "Use it for the browser's prompt.")
  public void answer(String text) {
    context.opa().nativeDialog().accept(text);
  }

  @When("I dismiss the native alert")
  @Doc(example = "I dismiss the native alert")
  public void dismiss() {
    context.opa().nativeDialog().dismiss();
  }
}
