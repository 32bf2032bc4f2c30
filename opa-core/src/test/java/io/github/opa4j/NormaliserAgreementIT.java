package io.github.opa4j;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.support.text.Normaliser;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;

/** A text that Java normalised otherwise than the page would be denied while it shows. */
class NormaliserAgreementIT {
  private static final Script NORMALISE = Script.of("(_, ui5, texts) => texts.map(ui5.normalise)");

  private static MockBackend backend;
  private static Opa opa;

  @BeforeContainer
  static void open() {
    opa = Opa.start(Settings.load());
    backend = MockBackend.builder().app(Path.of(BrowserCase.PAGES)).start();
    opa.open(backend.url("plain/framed.html"));
  }

  @AfterContainer
  static void close() {
    opa.close();
    backend.close();
  }

  @Property(seed = "1", tries = 30)
  void onAnyTexts(@ForAll("texts") List<String> texts) {
    assertThat(opa.read(NORMALISE.with(texts)).asStrings())
        .isEqualTo(texts.stream().map(Normaliser::normalise).toList());
  }

  @Example
  void onEachCharacterThatIsNoLetter() {
    onAnyTexts(IntStream.range(1, 0x10000)
        .filter(NormaliserAgreementIT::isBlankOrUnseen)
        .mapToObj(code -> "%1$ca%1$c%1$cb%1$c".formatted(code))
        .toList());
  }

  private static boolean isBlankOrUnseen(int code) {
    return Character.isSpaceChar(code)
        || Character.isISOControl(code)
        || Character.getType(code) == Character.FORMAT;
  }

  @Provide
  Arbitrary<List<String>> texts() {
    return Arbitraries.strings()
        .withChars(
            "ab€ \t\n\u0085\u00a0\u00ad\u180e\u2003\u200b\u200f\u2028\u202a\u202f\u2066\ufeff")
        .ofMaxLength(12)
        .list()
        .ofMaxSize(30);
  }
}
