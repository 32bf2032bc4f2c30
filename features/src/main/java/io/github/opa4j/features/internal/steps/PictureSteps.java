package io.github.opa4j.features.internal.steps;

import static org.assertj.core.api.Assertions.assertThat;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Then;
import io.github.opa4j.Control;
import io.github.opa4j.Picture;
import io.github.opa4j.Selector;
import io.github.opa4j.features.internal.glue.Journey;
import io.github.opa4j.features.spi.Doc;
import io.github.opa4j.features.spi.Topic;
import io.github.opa4j.support.settings.Keys;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Compares with baselines that lie beside the feature. */
@Topic("Pictures")
public final class PictureSteps {
  private final Journey journey;

  public PictureSteps(Journey journey) {
    this.journey = journey;
  }

  @Then("the page looks like {opaText}")
  @Doc(
      example = "the page looks like \"start\"",
      note = "Compares with a saved [picture](pictures.md). `opa.updatePictures=true` writes it.")
  public void pageLooksLike(String name) {
    assertThat(journey.opa()).looksLike(picture(name));
  }

  @Then("the page looks like {opaText} except for(:)")
  @Doc(
      example = "the page looks like \"start\" except for:",
      note = "Each line names a control to leave out, in the words of a step.")
  public void pageLooksLikeExcept(String name, DataTable masks) {
    assertThat(journey.opa()).looksLike(picture(name).masking(selectors(masks)));
  }

  @Then("{opaTarget} looks like {opaText}{opaScope}")
  @Doc(example = "the \"table\" table looks like \"objects\"")
  public void looksLike(Control control, String name, Scope scope) {
    assertThat(scope.narrow(control)).looksLike(picture(name));
  }

  @Then("{opaTarget} looks like {opaText} except for{opaScope}(:)")
  @Doc(example = "the \"table\" table looks like \"objects\" except for:")
  public void looksLikeExcept(Control control, String name, Scope scope, DataTable masks) {
    assertThat(scope.narrow(control)).looksLike(picture(name).masking(selectors(masks)));
  }

  private Selector[] selectors(DataTable table) {
    return table.cells().stream()
        .flatMap(List::stream)
        .map(cell -> Scope.selectorOf(Objects.toString(cell, ""), journey))
        .toArray(Selector[]::new);
  }

  private Picture picture(String name) {
    Picture picture = Picture.named(name);
    return Keys.PICTURE_DIR.givenIn(journey.session().settings()::get).isPresent()
        ? picture
        : picture.in(sourceOf(journey.feature()).resolveSibling("pictures"));
  }

  /** A feature on the class path is a build's copy, which the next clean removes. */
  static Path sourceOf(URI feature) {
    return "file".equals(feature.getScheme())
        ? Uploads.fileOf(feature).orElseThrow()
        : Path.of("src/test/resources", feature.getSchemeSpecificPart());
  }
}
