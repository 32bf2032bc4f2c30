package io.github.opa4j.support.mask;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.support.text.Words;
import java.net.URLEncoder;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class SecretsTest {
  @Test
  void hidesASecretHoweverItIsSpeltOrCut() {
    Secrets secrets = new Secrets();
    secrets.add("top \"secret\"&");

    assertThat(
            secrets.mask(
                "top \"secret\"& top \\\"secret\\\"& top%20%22secret%22%26 ?key=top%20%22s… http://ada:other@host/"))
        .isEqualTo("****** ****** ****** ?key=******… http://ada:******@host/");
  }

  /** Each spelling may lie inside the next, as an OData literal does in an address in JSON. */
  @Property(seed = "1", tries = 1500)
  void noSecretSurvivesMasking(
      @ForAll("secrets") String secret, @ForAll("spellings") UnaryOperator<String> spelling) {
    String text = "«" + spelling.apply(secret) + "»";
    Secrets known = new Secrets();
    known.add(secret);

    assertThat(known.mask(text)).isEqualTo("«******»");
    assertThat(new Mask(known.all()).text(text)).isEqualTo("«******»");
  }

  @Property(seed = "1", tries = 300)
  void noStartOfASecretSurvivesACut(@ForAll("secrets") String secret, @ForAll int cut) {
    String encoded = URLEncoder.encode(secret + "tail", UTF_8);
    String stub = encoded.substring(0, 4 + Math.floorMod(cut, encoded.length() - 4));
    Secrets known = new Secrets();
    known.add(secret + "tail");

    assertThat(known.mask("«" + stub + "…")).isEqualTo("«******…");
  }

  @Test
  void aShortSecretIsAWholeWordBesideAnEscape() {
    assertThat(new Mask(List.of("o'k1")).text("Name%20eq%20%27o%27%27k1%27"))
        .isEqualTo("Name%20eq%20%27******%27");
  }

  @Test
  void aVeryLongSecretIsHidden() {
    String key = "a+b/".repeat(5000);

    assertThat(new Mask(List.of(key)).text("is " + key)).isEqualTo("is ******");
  }

  @Provide
  Arbitrary<String> secrets() {
    return Arbitraries.of("a Z 7 ' \" \\ & % + / < $ ( . ä € 😀 \n".split(" "))
        .list()
        .ofMaxSize(10)
        .map(parts -> "x" + String.join("", parts) + " y");
  }

  @Provide
  Arbitrary<UnaryOperator<String>> spellings() {
    UnaryOperator<String> odata = text -> text.replace("'", "''");
    UnaryOperator<String> form = text -> URLEncoder.encode(text, UTF_8);
    UnaryOperator<String> browser =
        text -> form.apply(text).replace("+", "%20").replace("%27", "'");
    UnaryOperator<String> ui5 = text -> Pattern.compile("%..")
        .matcher(form.apply(text).replace("+", "%20"))
        .replaceAll(escape -> escape.group().toLowerCase(Locale.ROOT));
    UnaryOperator<String> json = text -> Words.literal(text).replaceAll("^\"|\"$", "");
    UnaryOperator<String> xml =
        text -> text.replace("&", "&amp;").replace("<", "&lt;").replace("'", "&#39;");
    return Arbitraries.of(UnaryOperator.<String>identity(), odata)
        .flatMap(inner -> Arbitraries.<UnaryOperator<String>>of(
                UnaryOperator.identity(),
                form,
                browser,
                ui5,
                json,
                xml,
                text -> json.apply(json.apply(text)),
                text -> form.apply(form.apply(text)))
            .map(outer -> text -> outer.apply(inner.apply(text))));
  }
}
