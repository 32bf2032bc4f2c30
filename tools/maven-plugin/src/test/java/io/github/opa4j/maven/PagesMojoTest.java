package io.github.opa4j.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.monitor.logging.DefaultLog;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.logging.console.ConsoleLogger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PagesMojoTest {
  final PagesMojo mojo = new PagesMojo();

  @TempDir
  Path folder;

  Path view;

  @BeforeEach
  void configure() throws IOException {
    view = Files.createDirectory(folder.resolve("webapp")).resolve("Main.view.xml");
    Files.writeString(view, "<mvc:View xmlns:mvc='sap.ui.core.mvc'/>");
    mojo.setLog(new DefaultLog(new ConsoleLogger(ConsoleLogger.LEVEL_DISABLED, "test")));
    mojo.project = new MavenProject();
    mojo.project.getBuild().setDirectory(folder.resolve("target").toString());
    mojo.app = folder.toFile();
    mojo.packageName = "shop.pages";
  }

  @Test
  void aPomMayStillSetEachReleasedParameter() {
    assertThat(Path.of("target/classes/META-INF/maven/plugin.xml"))
        .content()
        .contains(
            "<goalPrefix>opa</goalPrefix>",
            "<goal>pages</goal>",
            "<name>app</name>",
            "<name>packageName</name>",
            "<name>mainSources</name>",
            "<name>types</name>");
  }

  @Test
  void addsTheClassesToTheTestSources() throws MojoFailureException {
    mojo.execute();

    Path sources = folder.resolve("target/generated-test-sources/opa-shop.pages");
    assertThat(sources.resolve("shop/pages/MainView.java")).exists();
    assertThat(mojo.project.getTestCompileSourceRoots()).containsExactly(sources.toString());
    assertThat(mojo.project.getCompileSourceRoots()).isEmpty();
  }

  @Test
  void addsThemToTheMainSourcesOnRequest() throws MojoFailureException {
    mojo.mainSources = true;
    mojo.execute();

    assertThat(mojo.project.getCompileSourceRoots())
        .containsExactly(
            folder.resolve("target/generated-sources/opa-shop.pages").toString());
  }

  @Test
  void speaksOfControlsWithoutAnIdOnceAndInOneLine() throws IOException, MojoFailureException {
    Files.writeString(
        view, "<mvc:View xmlns:mvc='sap.ui.core.mvc' xmlns='sap.m'><Button/><Input/></mvc:View>");
    List<String> lines = new ArrayList<>();
    mojo.setLog(new SystemStreamLog() {
      @Override
      public void info(CharSequence line) {
        lines.add(line.toString());
      }
    });

    mojo.execute();
    mojo.execute();

    Path list = folder.resolve("target/opa-shop.pages-without-id.txt");
    assertThat(lines)
        .filteredOn(line -> !line.startsWith("Generated"))
        .containsExactly("2 interactive controls have no stable ID, and so no method: " + list);
    assertThat(list).content().contains("sap.m.Button", "sap.m.Input");
  }

  @Test
  void failsTheBuildAtABrokenView() throws IOException {
    Files.writeString(view, "\n<mvc:View/>");

    assertThatThrownBy(mojo::execute)
        .isInstanceOf(MojoFailureException.class)
        .hasMessageStartingWith(view + ":2: ");
  }
}
