package io.github.opa4j.backend;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class PackagesTest {
  @Test
  void formNoCycleBeyondTheThreeEntrancesOfTheApi() {
    slices()
        .matching("io.github.opa4j.(**)")
        .should()
        .beFreeOfCycles()
        // Their static factories and the JUnit extension must name an implementation.
        .ignoreDependency(
            belongToAnyOf(MockBackend.class, OperationPattern.class, MockAppExtension.class),
            alwaysTrue())
        .check(new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes"))
            .importPackages("io.github.opa4j.backend"));
  }
}
