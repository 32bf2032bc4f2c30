package io.github.opa4j.backend.internal.odata;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MetadataTest {
  private static final String DOCUMENT = """
      <?xml version="1.0" encoding="%s"?>
      <edmx:Edmx Version="1.0"><edmx:DataServices><Schema Namespace="S">
        <EntityType Name="Größe" sap:label="R&D"><Key><PropertyRef Name="ID"/></Key><Property Name="ID" Type="Edm.Int32"/>
          <NavigationProperty Name="Lost" Relationship="S.Gone" FromRole="a" ToRole="b"/>
        </EntityType>
        <EntityContainer Name="C"><EntitySet Name="Sizes" EntityType="Wrong.Größe"/><EntitySet Name="Ghosts" EntityType="S.Ghost"/></EntityContainer>
      </Schema></edmx:DataServices></edmx:Edmx>
      """;

  private static ServiceDefinition parse(String xml) {
    return ServiceDefinition.parse(xml.getBytes(UTF_8), List.of());
  }

  @Test
  void forgivesWhatItCanAndWarnsOfTheRest() {
    ServiceDefinition definition = parse("\uFEFF\r\n  " + DOCUMENT.formatted("utf-8"));

    assertThat(definition.entitySets()).containsExactly(entry("Sizes", "Größe"));
    assertThat(definition.warnings())
        .containsExactly(
            "The metadata does not say where Größe/Lost leads; that navigation is left out.",
            "The metadata does not declare S.Ghost, the type of Ghosts; that set is left out.");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-16, utf-16",
    "UTF-16LE, utf-16",
    "ISO-8859-1, ISO-8859-1",
    "windows-1252, utf-8",
    "UTF-8, utf-16"
  })
  void servesAnyEncodingAsUtf8(String actual, String declared) {
    ServiceDefinition definition = ServiceDefinition.parse(
        DOCUMENT.formatted(declared).getBytes(Charset.forName(actual)), List.of());

    assertThat(new Client(definition).get("$metadata").text())
        .startsWith("<?xml version=`1.0` encoding=`utf-8`?>")
        .contains("Größe", "R&amp;D");
  }

  @Test
  void namesLineAndColumnOfABreak() {
    assertThatThrownBy(() -> parse("\n<Edmx>\n  <Schema></Edmx>"))
        .hasMessageStartingWith("line 3, column 13: ")
        .hasMessageContaining("Schema");
    assertThatThrownBy(() -> parse("\n")).hasMessage("line 1, column 1: the file is empty");
    assertThatThrownBy(() -> parse("<html/>"))
        .hasMessage("line 1, column 1: this is not OData metadata: it has no Schema element");
  }

  @Test
  void loadsNoEntityDtdOrReference(@TempDir Path folder) throws IOException {
    URI set = Files.writeString(
            folder.resolve("set.xml"), "<EntitySet Name='Loaded' EntityType='S.T'/>")
        .toUri();
    URI broken = Files.writeString(folder.resolve("broken.dtd"), "<<<").toUri();
    String body = "<Edmx Version='4.0'><Reference Uri='" + broken
        + "'/><Schema Namespace='S'><EntityType Name='T'/>"
        + "<EntityContainer Name='C'>%s</EntityContainer></Schema></Edmx>";

    assertThat(parse("<!DOCTYPE Edmx SYSTEM '" + broken + "'>" + body.replace("%s", ""))
            .entitySets())
        .isEmpty();
    assertThatThrownBy(() -> parse(
            "<!DOCTYPE Edmx [<!ENTITY set SYSTEM '" + set + "'>]>" + body.replace("%s", "&set;")))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("\"set\"");
  }

  @Test
  void takesEtagsFromAnnotationFiles() {
    String annotations =
        "<Edmx><Schema><Annotations Target='other.Container/Products'><Annotation Term='Core.OptimisticConcurrency'/></Annotations></Schema></Edmx>";
    Client shop = new Client(ServiceDefinition.parse(
        Fixtures.bytes(Fixtures.FOLDER.resolve("shop-v4/metadata.xml")),
        List.of(annotations.getBytes(UTF_8))));

    assertThat(shop.send("POST", "Products", "{}").header("ETag")).startsWith("W/");
  }
}
