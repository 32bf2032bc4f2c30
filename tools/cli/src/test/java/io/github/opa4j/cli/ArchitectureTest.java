package io.github.opa4j.cli;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md. They live here because this module sees all the others. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT = new ClassFileImporter()
      .withImportOption(location -> !location.contains("test-classes"))
      .importPackages("io.github.opa4j");

  /** Static fields that may change, each with its reason. */
  private static final Map<String, String> JUSTIFIED_STATE = Map.of(
      "io.github.opa4j.support.tests.SoftBlock.RUNNER",
      "A backend knows no session, so only the thread tells it of the soft block around its check",
      "io.github.opa4j.backend.internal.service.WarningLog.TOLD",
      "Each pool and port reads the same files, and they share nothing but the process",
      "io.github.opa4j.features.internal.cucumber.PlatformRun.SHARED",
      "Cucumber makes each worker's glue through ServiceLoader, and gives the workers nothing in common",
      "io.github.opa4j.features.internal.gherkin.ParsedFeatures.BY_CUCUMBER",
      "Cucumber's launchers hand nothing from the parser to the glue, which must know the written steps",
      "io.github.opa4j.internal.pause.Attendance.OF_JVM",
      "The sessions of a JVM share its terminal, and must not each wait for a person who is not there",
      "io.github.opa4j.reports.internal.run.Running.RUNS",
      "JUnit, Cucumber and opa4j each make their own listeners, which must find the same report",
      "io.github.opa4j.reports.internal.run.Running.PLACE",
      "Those listeners know only by the thread which test a step belongs to");

  @Test
  void modulesUseOnlyThoseBelowThem() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .ensureAllClassesAreContainedInArchitecture()
        .layer("support")
        .definedBy("io.github.opa4j.support..")
        .layer("core")
        .definedBy(
            "io.github.opa4j",
            "io.github.opa4j.junit..",
            "io.github.opa4j.spi..",
            "io.github.opa4j.internal..")
        .layer("page-objects")
        .definedBy("io.github.opa4j.pages..", "io.github.opa4j.controls..")
        .layer("mock-backend")
        .definedBy("io.github.opa4j.backend..")
        .layer("reports")
        .definedBy("io.github.opa4j.reports..")
        .layer("features")
        .definedBy("io.github.opa4j.features..")
        .layer("generator")
        .definedBy("io.github.opa4j.generator..")
        .layer("cli")
        .definedBy("io.github.opa4j.cli..")
        .whereLayer("support")
        .mayNotAccessAnyLayer()
        .whereLayer("core")
        .mayOnlyAccessLayers("support")
        .whereLayer("mock-backend")
        .mayOnlyAccessLayers("support")
        .whereLayer("generator")
        .mayOnlyAccessLayers("support")
        .whereLayer("page-objects")
        .mayOnlyAccessLayers("support", "core")
        .whereLayer("reports")
        .mayOnlyAccessLayers("support", "core", "mock-backend")
        .whereLayer("features")
        .mayOnlyAccessLayers("support", "core", "page-objects", "mock-backend", "reports")
        .check(PRODUCT);
  }

  /** A facade cannot leave the package that it was released in, nor can the values beside it. */
  @Test
  void packagesFormNoCycle() {
    slices()
        .matching("io.github.(**)")
        .should()
        .beFreeOfCycles()
        // CoreStructureTest keeps the core's internals from its facades.
        .ignoreDependency(resideInAPackage("io.github.opa4j"), alwaysTrue())
        .ignoreDependency(
            nameMatching(".*\\.backend\\.(MockBackend|OperationPattern|MockAppExtension)(\\$.*)?"),
            alwaysTrue())
        .check(PRODUCT);
  }

  @Test
  void noArtifactUsesTheInternalsOfAnother() {
    List<Dependency> ofInternals = PRODUCT.stream()
        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
        .filter(use ->
            use.getTargetClass().getName().matches("io\\.github\\.opa4j\\.(.*\\.)?internal\\..*"))
        .toList();

    assertThat(ofInternals).isNotEmpty();
    assertThat(ofInternals.stream()
            .filter(
                use -> !artifactOf(use.getOriginClass()).equals(artifactOf(use.getTargetClass())))
            .map(Dependency::getDescription))
        .isEmpty();
  }

  /** Returns the jar or folder that a class is in. */
  private static String artifactOf(JavaClass type) {
    return type.getSource()
        .orElseThrow()
        .getUri()
        .toString()
        .replaceFirst("(.*)/io/github/opa4j/.*", "$1");
  }

  @Test
  void librariesStayInTheirModules() {
    noClasses()
        .that()
        .resideInAnyPackage("io.github.opa4j.backend..", "io.github.opa4j.generator..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.openqa.selenium..")
        .check(PRODUCT);
    noClasses()
        .that()
        .resideOutsideOfPackage("io.github.opa4j.backend..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.github.tomakehurst.wiremock..", "wiremock..")
        .check(PRODUCT);
  }

  /** The JDK's map minds the case of a name, which Windows does not keep. */
  @Test
  void theEnvironmentIsReadInOnePlace() {
    noClasses()
        .that()
        .doNotHaveSimpleName("Os")
        .should()
        .callMethod(System.class, "getenv")
        .check(PRODUCT);
  }

  @Test
  void noStaticStateIsMutable() {
    List<String> mutable = PRODUCT.stream()
        .flatMap(type -> type.getFields().stream())
        .filter(field -> field.getModifiers().contains(JavaModifier.STATIC))
        .filter(field -> !field.getModifiers().contains(JavaModifier.SYNTHETIC))
        .filter(field -> Mutability.isMutable(field.reflect()))
        .map(JavaField::getFullName)
        .toList();

    assertThat(mutable).containsExactlyInAnyOrderElementsOf(JUSTIFIED_STATE.keySet());
  }

  @Test
  void publicSignaturesNameOnlyPublicTypes() {
    List<JavaClass> api = PRODUCT.stream().filter(ArchitectureTest::isApi).toList();

    assertThat(api).extracting(JavaClass::getSimpleName).contains("Opa", "MockBackend");
    assertThat(api.stream().flatMap(ArchitectureTest::leaks)).isEmpty();
  }

  @Test
  void examplesUseOnlyThePublicApi() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("../../examples"))) {
      assertThat(files.filter(file -> file.toString().endsWith(".java")))
          .isNotEmpty()
          .allSatisfy(file -> assertThat(file)
              .content()
              .doesNotContainPattern("io\\.github\\.opa4j[\\w.]*\\.internal"));
    }
  }

  private static Stream<String> leaks(JavaClass type) {
    Stream<String> inherited = Stream.concat(
            type.getSuperclass().stream(), type.getInterfaces().stream())
        .flatMap(parent -> leaks(type.getName(), parent.getAllInvolvedRawTypes()));
    Stream<String> declared = type.getMembers().stream()
        .filter(ArchitectureTest::isVisible)
        .filter(member -> !member.getModifiers().contains(JavaModifier.SYNTHETIC))
        .flatMap(member -> leaks(member.getFullName(), member.getAllInvolvedRawTypes()));
    return Stream.concat(inherited, declared);
  }

  private static Stream<String> leaks(String signature, Set<JavaClass> types) {
    return types.stream()
        .filter(type -> type.getName().startsWith("io.github.opa4j.") && !isApi(type))
        .map(type -> signature + " names " + type.getName());
  }

  private static boolean isApi(JavaClass type) {
    return isVisible(type)
        && !type.getName().contains(".internal.")
        && !type.getName().startsWith("io.github.opa4j.support.")
        && type.getEnclosingClass().map(ArchitectureTest::isApi).orElse(true);
  }

  private static boolean isVisible(HasModifiers element) {
    return element.getModifiers().contains(JavaModifier.PUBLIC)
        || element.getModifiers().contains(JavaModifier.PROTECTED);
  }
}
