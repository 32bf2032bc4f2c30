package io.github.opa4j.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.github.opa4j.DropPosition;
import io.github.opa4j.JournalEntry;
import io.github.opa4j.Settings;
import io.github.opa4j.SetupException;
import io.github.opa4j.StepFailure;
import io.github.opa4j.Value;
import org.junit.jupiter.api.Test;

/** Values, then internals, then facades: the layers of opa-core that docs/architecture.md names. */
class CoreStructureTest {
  private static final String INTERNAL = "io.github.opa4j.internal..";
  private static final JavaClasses CORE = new ClassFileImporter()
      .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
      .importPackages("io.github.opa4j");
  private static final DescribedPredicate<JavaClass> VALUES = belongToAnyOf(
      Value.class,
      Settings.class,
      StepFailure.class,
      SetupException.class,
      DropPosition.class,
      JournalEntry.Kind.class);
  private static final DescribedPredicate<JavaClass> FACADES =
      resideInAPackage("io.github.opa4j").and(DescribedPredicate.not(VALUES));

  @Test
  void internalsKnowNoFacade() {
    noClasses()
        .that()
        .resideInAPackage(INTERNAL)
        .should()
        .dependOnClassesThat(FACADES)
        .check(CORE);
  }

  @Test
  void valuesAndTheSpiKnowNoInternals() {
    noClasses()
        .that(VALUES.or(resideInAPackage("io.github.opa4j.spi")))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(INTERNAL)
        .check(CORE);
  }

  @Test
  void internalPackagesFormNoCycle() {
    slices()
        .matching("io.github.opa4j.internal.(*)..")
        .should()
        .beFreeOfCycles()
        .check(CORE);
  }

  @Test
  void noPartTakesTheWholeSession() {
    noClasses()
        .that()
        .resideInAPackage(INTERNAL)
        .and()
        .haveNameNotMatching(".*\\.Session(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .haveFullyQualifiedName("io.github.opa4j.internal.session.Session")
        .check(CORE);
  }
}
