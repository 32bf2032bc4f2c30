package io.github.opa4j.controls;

import static io.github.opa4j.Selectors.id;
import static io.github.opa4j.controls.Failures.messageOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Device;
import io.github.opa4j.Launch;
import io.github.opa4j.Opa;
import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.junit.OpaTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@OpaTest
@MockApp("gallery")
@Tag("versions")
class InputsIT {
  private static Launch page(MockBackend backend) {
    return Gallery.page(backend, "Inputs", "sap.ui.unified");
  }

  private static Input input(Opa opa, String id) {
    return opa.find(id(id)).asType(Input::new);
  }

  @Test
  void typesAndCommits(Opa opa, MockBackend backend, @TempDir Path folder) throws IOException {
    opa.open(page(backend));

    Input name = input(opa, "name");
    name.type(" H");
    assertThat(opa.find(id("count"))).hasText("7");
    assertThat(name).hasValue("Grace H").hasModelValue("/name", "Grace").isFocused();
    name.enter("Ada");
    assertThat(name).hasModelValue("/name", "Ada");
    name.enter("");
    assertThat(name).isEmpty().hasModelValue("/name", "");
    name.openValueHelp();

    input(opa, "notes").enter("One\nTwo");
    assertThat(input(opa, "notes").value()).isEqualTo("One\nTwo");
    input(opa, "mask").enter("123ab");
    assertThat(input(opa, "mask")).hasValue("123-ab").hasProperty("value", "123-ab");
    input(opa, "password").enter("s3cret");
    assertThat(input(opa, "password")).hasValue("••••••");

    SearchField search = opa.find(id("search")).asType(SearchField::new);
    search.search("Milk");
    search.search("");
    assertThat(search)
        .hasFired("search", Map.of("query", "Milk"))
        .hasFired("search", Map.of("query", ""));

    FileUploader uploader = opa.find(id("uploader")).asType(FileUploader::new);
    uploader.upload(
        Files.writeString(folder.resolve("a b.txt"), "a"),
        Files.writeString(folder.resolve("c.txt"), "c"));
    assertThat(uploader).hasValues("a b.txt", "c.txt");
    assertThat(opa.find(id("log")))
        .hasText("name:valueHelpRequest search:search search:search uploader:change");
    uploader.enter(folder.resolve("c.txt").toString());
    assertThat(uploader).hasValues("c.txt");

    assertThat(messageOf(opa, quick -> input(quick, "notes").openValueHelp()))
        .contains("Cause:       it shows no value help icon");
  }

  @ParameterizedTest
  @EnumSource(names = {"DESKTOP", "PHONE"})
  void picksSuggestions(Device device, Opa opa, MockBackend backend) {
    opa.open(page(backend).device(device));
    skipOldPhoneDialogs(device, opa);

    Input suggesting = input(opa, "suggesting");
    suggesting.type("S");
    assertThat(suggesting).hasOptions("Spain", "Sweden");
    assertThat(suggesting.suggestions()).containsExactly("Spain", "Sweden");
    assertThat(messageOf(opa, quick -> input(quick, "suggesting").pickSuggestion("Peru")))
        .isEqualTo("""
            Failed: pick the suggestion "Peru" of id("suggesting")
              While:       press the suggestion "Peru" of id("suggesting")
              Cause:       it does not suggest "Peru", but "Spain", "Sweden\"
            """);
    suggesting.pickSuggestion("Sweden");
    assertThat(suggesting).hasValue("Sweden").hasProperty("selectedKey", "SE");
    suggesting.enter("Peru");
    assertThat(suggesting).hasProperty("value", "Peru");

    assertThat(messageOf(opa, quick -> input(quick, "name").select("Spain"))).isEqualTo("""
        Failed: select "Spain" in id("name")
          Cause:       it has no options or suggestions; enter the text, or use its value help
        """);

    input(opa, "tabular").select("Spain");
    assertThat(input(opa, "tabular")).hasValue("Spain").hasFired("suggestionItemSelected");
    Field search = opa.find(id("suggestingSearch")).asType(Field::new);
    search.select("Germany");
    assertThat(search).hasFired("search", Map.of("query", "Germany"));
  }

  @ParameterizedTest
  @EnumSource(names = {"DESKTOP", "PHONE"})
  void addsAndRemovesTokens(Device device, Opa opa, MockBackend backend) {
    opa.open(page(backend).device(device));
    skipOldPhoneDialogs(device, opa);

    MultiInput tags = opa.find(id("tags")).asType(MultiInput::new);
    tags.removeToken("The first long token");
    tags.addToken("new");
    assertThat(tags).hasValues("The second long token", "new");
    tags.enter("only");
    assertThat(tags.values()).containsExactly("only");

    MultiInput countries = opa.find(id("countries")).asType(MultiInput::new);
    countries.select("Spain");
    countries.select("Sweden");
    countries.removeToken("Spain");
    assertThat(countries).hasValues("Sweden").hasSelectedKeys("SE");

    tags.control().pressKeys();
    assertThat(messageOf(opa, quick -> new MultiInput(quick.find(id("tags"))).removeToken("old")))
        .contains("Cause:       it has no token \"old\", only \"only\"");
  }

  /** A known limit, listed in the manual: these fail on a phone with UI5 1.71. */
  private static void skipOldPhoneDialogs(Device device, Opa opa) {
    if (device == Device.PHONE) {
      Gallery.assumeUi5(opa, 72);
    }
  }
}
