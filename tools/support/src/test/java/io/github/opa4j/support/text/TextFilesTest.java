package io.github.opa4j.support.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "a",
        "€",
        "ä",
        "Größe",
        "Grüße €",
        "ação",
        "créé",
        "„it’s“",
        "ÿ",
        "ID;Name\r\n1;Müller"
      })
  void readsShortFilesInWindows1252AndUtf8(String text) {
    assertThat(TextFiles.decode(text.getBytes(TextFiles.WINDOWS_1252))).isEqualTo(text);
    assertThat(TextFiles.decode(text.getBytes(UTF_8))).isEqualTo(text);
  }

  @Test
  void looksAtAllOfALongFile() {
    String text = "plain words\n".repeat(10_000) + "€";

    assertThat(TextFiles.decode(text.getBytes(TextFiles.WINDOWS_1252))).isEqualTo(text);
    assertThat(TextFiles.decode(text.getBytes(UTF_8))).isEqualTo(text);
  }

  @Test
  void opensUtf8WithoutItsMarkAndUpToACharacterThatIsCutInTwo(@TempDir Path folder)
      throws IOException {
    for (String text : List.of("", "a", "Größe", "plain ".repeat(5000) + "€")) {
      for (Charset charset : List.of(UTF_8, StandardCharsets.UTF_16LE)) {
        assertThat(opened(folder, ("\uFEFF" + text).getBytes(charset))).isEqualTo(text);
      }
      assertThat(opened(folder, text.getBytes(UTF_8))).isEqualTo(text);
    }
    assertThat(opened(folder, Arrays.copyOf("ä€".getBytes(UTF_8), 4))).isEqualTo("ä\uFFFD");
  }

  private static String opened(Path folder, byte[] bytes) throws IOException {
    try (BufferedReader in = TextFiles.openUtf8(Files.write(folder.resolve("file"), bytes))) {
      return in.lines().collect(Collectors.joining());
    }
  }

  @Property(seed = "1", tries = 300)
  void readsAnyTextInUnicode(@ForAll("texts") String text) {
    assertThat(TextFiles.decode(text.getBytes(UTF_8))).isEqualTo(text);
    assertThat(TextFiles.isUtf8(text.getBytes(UTF_8))).isTrue();
    for (Charset marked : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
      assertThat(TextFiles.decode(("\uFEFF" + text).getBytes(marked))).isEqualTo(text);
    }
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of("a", "\r\n", "ä", "ÿ", "€", "Ж", "語", "ｆ", "😀")
        .list()
        .ofMaxSize(12)
        .map(parts -> String.join("", parts));
  }

  @Test
  void aSingleLegacyLetterIsNoUtf8() {
    assertThat(TextFiles.isUtf8("a=ä".getBytes(TextFiles.WINDOWS_1252))).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "Shift_JIS, Shift_JIS, 日本語",
    "ISO-8859-2, ISO-8859-2, Łódź",
    "UTF-16LE, utf-16, Größe €",
    "UTF-16BE, utf-16, plain",
    "windows-1252, utf-8, Größe €",
    "windows-1252, utf-16, Größe €",
    "windows-1252, nonsense, Größe €",
    "UTF-8, utf-16, plain",
    "UTF-8, ISO-8859-1, Größe €"
  })
  void readsXmlWhateverItDeclares(String actual, String declared, String word) {
    String xml = "<?xml version='1.0' encoding='" + declared + "'?><a>" + word + "</a>";

    assertThat(XmlFiles.decode(xml.getBytes(Charset.forName(actual)))).isEqualTo(xml);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "<view>ä</view>", "\n<?xml version='1.0'?><a>ä</a>"})
  void readsXmlWithoutAUsableDeclaration(String xml) {
    assertThat(XmlFiles.decode(xml.getBytes(TextFiles.WINDOWS_1252))).isEqualTo(xml);
  }
}
