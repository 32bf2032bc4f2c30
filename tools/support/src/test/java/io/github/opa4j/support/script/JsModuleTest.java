package io.github.opa4j.support.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class JsModuleTest {
  private static final String FOLDER = "/io/github/opa4j/modules/";

  @Test
  void bringsWhatItImportsButNotTheToolbox() {
    assertThat(JsModule.read(getClass(), "../../modules/greeting.js").definitions())
        .containsOnlyKeys(FOLDER + "helpers.js", FOLDER + "greeting.js");
  }

  @Test
  void namesTheModulesOfACircle() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> JsModule.read(getClass(), FOLDER + "hen.js"))
        .withMessage("These modules import each other: %shen.js, %segg.js", FOLDER, FOLDER);
  }

  @Test
  void linksRenamedImportsAndExportsOverSeveralLines() {
    String source = "import {\r\n  a as b,\r\n} from './x.js';\r\nexport { c as d } from './y.js';";

    assertThat(ModuleSyntax.asFunction("m.js", source, name -> name.substring(2)))
        .contains("const b = $use(\"x.js\").a;", "return {d: $use(\"y.js\").c};");
  }

  @Test
  void refusesAnExportWhoseChangesWouldNotBeSeen() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ModuleSyntax.asFunction("m.js", "export let a = 1;\n", name -> name))
        .withMessage(
            "m.js has a kind of import or export that opa4j cannot link: export let a = 1;");
  }
}
