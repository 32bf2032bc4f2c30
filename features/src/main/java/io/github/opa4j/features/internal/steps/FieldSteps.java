package io.github.opa4j.features.internal.steps;

import static org.assertj.core.api.Assertions.assertThat;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import io.github.opa4j.Control;
import io.github.opa4j.controls.Field;
import io.github.opa4j.controls.MultiInput;
import io.github.opa4j.controls.SearchField;
import io.github.opa4j.controls.spi.Verb;
import io.github.opa4j.features.spi.Doc;
import io.github.opa4j.features.spi.StepContext;
import io.github.opa4j.features.spi.Topic;
import io.github.opa4j.support.text.Words;

/** Works fields of any type, through their adapters. */
@Topic("Fields and forms")
public final class FieldSteps {

  private final StepContext context;

  public FieldSteps(StepContext context) {
    this.context = context;
  }

  @When("I enter {opaText} into {control}")
  @Doc(
      example = "I enter \"Ada\" into the \"Name\" field",
      note =
          "Replaces the value and commits it. Dates, times and numbers may be ISO, as in `2026-03-01`.")
  public void enter(String value, Control field) {
    new Field(field).enter(value);
  }

  @When("I type {opaText} into {control}")
  @Doc(
      example = "I type \"Ad\" into the \"Name\" field",
      note = "Adds to the text. It does not commit, so suggestions stay open.")
  public void type(String text, Control field) {
    field.type(text);
  }

  @When("I check {control}")
  @Doc(
      example = "I check the \"Express\" checkbox",
      note = "Also works on a switch or radio button.")
  public void check(Control box) {
    new Field(Kinds.only("checkbox", box)).enter("true");
  }

  @When("I uncheck {control}")
  @Doc(example = "I uncheck the \"Express\" checkbox")
  public void uncheck(Control box) {
    new Field(Kinds.only("checkbox", box)).enter("false");
  }

  @When("I search for {opaText}{opaScope}")
  @Doc(
      example = "I search for \"Milk\"",
      note = "If there are several search fields, add `in the \"…\" field`.")
  public void search(String query, Scope scope) {
    if (scope.isControl()) {
      SearchField.at(scope.control()).search(query);
    } else {
      new SearchField(scope.narrow(SearchField.onPage(context.opa()).control())).search(query);
    }
  }

  @When("I fill in the form{opaScope}(:)")
  @Doc(
      example = "I fill in the form:",
      note = "Each line has a field's name and its value. For a checkbox, write `true` or `false`.")
  public void fill(Scope scope, DataTable values) {
    context.pairs(values).forEach((name, value) -> field(name, scope).enter(value));
  }

  @When("I add the token {opaText} to {control}")
  @Doc(example = "I add the token \"urgent\" to the \"Tags\" field")
  public void addToken(String text, Control field) {
    Verb.ADD_TOKEN.on(field, text, () -> new MultiInput(field).addToken(text));
  }

  @When("I remove the token {opaText} from {control}")
  @Doc(
      example = "I remove the token \"urgent\" from the \"Tags\" field",
      note = "Also works on a `MultiComboBox`.")
  public void removeToken(String text, Control field) {
    Verb.REMOVE_TOKEN.on(field, text, () -> new MultiInput(field).removeToken(text));
  }

  @When("I upload {opaText} with {control}")
  @Doc(
      example = "I upload \"invoice.pdf\" with the \"Attachment\" field",
      note = "The file is looked for beside the feature, then in the working directory.")
  public void upload(String file, Control uploader) {
    uploader.upload(context.file(file));
  }

  @Then("{control} has the value {opaText}{opaScope}")
  @Doc(
      example = "the \"Delivery date\" field has the value \"2026-03-01\"",
      note = "Write the value as it is shown, or in ISO format.")
  public void hasValue(Control field, String value, Scope scope) {
    assertThat(new Field(scope.narrow(field))).hasValue(value);
  }

  @Then("{control} has the values{opaScope}(:)")
  @Doc(
      example = "the \"Tags\" field has the values:",
      note = "List all its tokens, selected options or files, one on each line, in any order.")
  public void hasValues(Control field, Scope scope, DataTable values) {
    Control control = scope.narrow(field);
    String[] texts = context.texts(values);
    Verb.HAS_VALUES.on(control, texts, () -> assertThat(new Field(control)).hasValues(texts));
  }

  @Then("{control} offers{opaScope}(:)")
  @Doc(
      example = "the \"Country\" field offers:",
      note =
          "List all its options, shown suggestions, tabs, steps, sections, items or breadcrumbs, one on each line, in order.")
  public void hasOptions(Control field, Scope scope, DataTable options) {
    Control control = scope.narrow(field);
    String[] texts = context.texts(options);
    Verb.OFFERS.on(control, texts, () -> assertThat(new Field(control)).hasOptions(texts));
  }

  @Then("{control} has the value state {string}{opaScope}")
  @Doc(
      example = "the \"Quantity\" field has the value state \"Error\"",
      note = "Or `None`, `Warning`, `Success` or `Information`.")
  public void hasValueState(Control field, String state, Scope scope) {
    assertThat(scope.narrow(field)).hasValueState(state);
  }

  @Then("{control} has the error {opaText}{opaScope}")
  @Doc(
      example = "the \"Customer\" field has the error \"Enter a customer\"",
      note = "It has the value state `Error`, with this text.")
  public void hasError(Control field, String text, Scope scope) {
    assertThat(new Field(scope.narrow(field))).hasError(text);
  }

  @Then("the form shows{opaScope}(:)")
  @Doc(example = "the form shows:", note = "Each line has a field's name and its value.")
  public void hasValuesByName(Scope scope, DataTable values) {
    context
        .pairs(values)
        .forEach((name, value) -> assertThat(field(name, scope)).hasValue(value));
  }

  private static Field field(String name, Scope scope) {
    return new Field(scope.find(
        Kinds.named("field", name).describedAs("the " + Words.literal(name) + " field")));
  }
}
