package io.github.opa4j.cli;

import static io.github.opa4j.cli.Call.opa;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Opa;
import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.junit.OpaTest;
import java.io.StringReader;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs what init writes. Maven's part needs installed artifacts, so it is left to CI. */
@OpaTest
@MockApp(Call.WALKTHROUGH)
@Tag("thorough")
class InitCommandIT {
  @TempDir
  Path project;

  @Test
  void writesAFeatureAndATestThatPass(Opa opa, MockBackend backend, @TempDir Path classes)
      throws Exception {
    Call init = opa("init", project, "--app", Call.WALKTHROUGH, "--package", "shop");
    assertThat(init.err()).isEmpty();

    Properties settings = new Properties();
    settings.load(new StringReader(Files.readString(project.resolve("opa.properties"))));
    Path app = project.toRealPath().resolve(settings.getProperty("opa.app")).normalize();
    assertThat(settings).containsEntry("opa.strict", "true");
    Path feature = project.resolve("src/test/resources/features/start.feature");
    assertThat(feature).content().containsPattern("Then I see the \"\\w+\" control in the ");
    assertThat(opa("run", "--app", app, "--report-dir", project.resolve("report"), feature)
            .exit())
        .isZero();

    Path generated = project.resolve("generated");
    opa("pages", "--app", app, "--package", "shop.views", "--out", generated);
    try (URLClassLoader loader = Compilation.of(classes, generated, project.resolve("src"))) {
      Class<?> test = loader.loadClass("shop.StartIT");
      Constructor<?> constructor = test.getDeclaredConstructor();
      Method opens = test.getDeclaredMethod("opens", Opa.class, MockBackend.class);
      constructor.setAccessible(true);
      opens.setAccessible(true);
      opens.invoke(constructor.newInstance(), opa, backend);
    }
  }
}
