package io.github.opa4j.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BaseClassesTest {
  TestApp app;

  @BeforeEach
  void createApp(@TempDir Path folder) {
    app = TestApp.in(folder).view("Main", "<my:Fancy id='it'/>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sap.ui.define(['sap/m/Text', 'sap/m/Button'], function (T, B) { return B.extend('my.app.control.Fancy'); });",
        "sap.ui.define([\n// 'sap/m/Input',\n\"sap/m/Button\"], (/* base */ B) => B.extend(`my.app.control.Fancy`));",
        "sap.ui.define('my/app/control/Fancy', ['sap/m/Button'], B => B.extend('my.app.control.Fancy'));",
        "sap.ui.define(['sap/m/Button'], function (B) { return B.extend('named.Otherwise'); });",
        "sap.m.Button.extend('my.app.control.Fancy', {});",
        "import Text from 'sap/m/Text';\nimport Base, { $Settings } from 'sap/m/Button';\nexport default class Fancy extends Base {}"
      })
  void typesACustomControlByItsBaseClass(String source) {
    app.file(source.startsWith("import") ? "control/Fancy.ts" : "control/Fancy.js", source);

    assertThat(app.methods("MainView")).containsExactly("it CONTROL it Button");
  }

  @Test
  void followsAChainToTheNearestKnownClass() {
    app.file("control/Fancy.js", "sap.ui.define(['../base/Mid'], (M) => M.extend('x.Fancy'));")
        .file("base/Mid.js", "sap.ui.define(['my/app/Low'], (L) => L.extend('x.Mid'));")
        .file("Low.js", "sap.ui.define(['sap/m/Input'], (I) => I.extend('x.Low'));");

    assertThat(app.methods("MainView")).containsExactly("it CONTROL it Input");
    Generation own =
        new PageGenerator(app.root(), "pages", Map.of("my.app.base.Mid", "com.acme.Mid")).plan();
    assertThat(own.pages().get(0).accessors().get(0).javaType()).hasToString("com.acme.Mid");
  }

  @Test
  void fallsBackOnAPlainControlForACircle() {
    app.file("control/Fancy.js", "sap.ui.define(['./Fancy'], (F) => F.extend('x.Fancy'));");

    assertThat(app.methods("MainView")).containsExactly("it CONTROL it Control");
  }
}
