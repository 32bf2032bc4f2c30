package io.github.opa4j.features.internal.steps;

import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import io.github.opa4j.Control;
import io.github.opa4j.DropPosition;
import io.github.opa4j.Selectors;
import io.github.opa4j.features.spi.Doc;
import io.github.opa4j.features.spi.StepContext;
import io.github.opa4j.features.spi.Topic;
import io.github.opa4j.spi.Problem;
import io.github.opa4j.support.text.TextFiles;
import io.github.opa4j.support.text.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Scrolling, dragging, and what the browser downloads. */
@Topic("Controls")
public final class GestureSteps {
  private final StepContext context;
  private final Map<String, Path> downloads = new HashMap<>();

  public GestureSteps(StepContext context) {
    this.context = context;
  }

  @When("I scroll to {opaTarget}")
  @Doc(
      example = "I scroll to the \"Sales\" tile",
      note = "Needed only for content that loads on scrolling. Other steps scroll by themselves.")
  public void scrollTo(Control control) {
    control.scrollIntoView();
  }

  @When("I scroll to the text {opaText}{opaScope}")
  @Doc(example = "I scroll to the text \"Total\"")
  public void scrollToText(String text, Scope scope) {
    Kinds.anyOf(scope.find(Selectors.text(text).describedAs("the text " + Words.literal(text))))
        .scrollIntoView();
  }

  @When("I drag {opaTarget} {opaDrop} {opaTarget}")
  @Doc(example = "I drag the row \"Milk\" before the row \"Tea\"", note = "Or `after` or `onto`.")
  public void drag(Control dragged, DropPosition position, Control target) {
    dragged.dragTo(target, position);
  }

  @Then("the file {opaText} is downloaded")
  @Doc(
      example = "the file \"orders.csv\" is downloaded",
      note = "Each download can be checked only once.")
  public void isDownloaded(String name) {
    downloads.put(name, context.opa().downloaded(name));
  }

  @Then("the downloaded file {opaText} contains {opaText}")
  @Doc(
      example = "the downloaded file \"orders.csv\" contains \"Milk\"",
      note = "Give any part of the file's text.")
  public void contains(String name, String part) throws IOException {
    String text = TextFiles.decode(
        Files.readAllBytes(downloads.computeIfAbsent(name, context.opa()::downloaded)));
    context
        .opa()
        .step(
            "check that the file " + Words.literal(name) + " contains " + Words.literal(part),
            () -> {
              if (!text.contains(part)) {
                throw context
                    .opa()
                    .failure(Problem.of("mismatch")
                        .comparing(
                            "contains " + Words.literal(part),
                            Words.literal(Words.cut(text, 300))));
              }
            });
  }
}
