package org.noiseless;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.noiseless.cli.Main;
import org.noiseless.exact.Basis;

@Tag("slow")
class ArchitectureTest {
  private static final List<String> LAYERS =
      List.of("core", "exact", "source", "code", "audit", "format", "book", "cli");
  private static final JavaClasses SHIPPED =
      new ClassFileImporter()
          .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

  private static String[] layers(int from, int to) {
    return LAYERS.subList(from, to).stream()
        .map(layer -> "org.noiseless." + layer + "..")
        .toArray(String[]::new);
  }

  @Test
  void eachPackageUsesOnlyThoseBeforeIt() {
    classes().should().resideInAnyPackage(layers(0, LAYERS.size())).check(SHIPPED);
    for (int layer = 1; layer < LAYERS.size(); layer++) {
      noClasses()
          .that()
          .resideInAnyPackage(layers(0, layer))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(layers(layer, LAYERS.size()))
          .check(SHIPPED);
    }
  }

  @Test
  void thePackagesOfTheCommandLineHaveNoCycle() {
    slices()
        .matching("org.noiseless.(**)")
        .should()
        .beFreeOfCycles()
        .check(SHIPPED.that(resideInAPackage("org.noiseless.cli..")));
  }

  /** So no report can call a result proved: only code that has run a verified method can. */
  @Test
  void onlyCallersOfCoreNameTheBasisProved() {
    assertThat(
            SHIPPED.get(Basis.class).getField("PROVED").getAccessesToSelf().stream()
                .map(access -> access.getOriginOwner())
                .filter(type -> !type.isEquivalentTo(Basis.class)))
        .isNotEmpty()
        .allMatch(
            type ->
                type.getMethodCallsFromSelf().stream()
                    .anyMatch(call -> call.getTargetOwner().getPackageName().endsWith(".core")));
  }

  @Test
  void coreUsesNoLibrary() {
    classes()
        .that()
        .resideInAnyPackage(layers(0, 1))
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("org.noiseless.core", "java.lang", "java.math")
        .check(SHIPPED);
  }

  @Test
  void theLibraryNeedsNoneOfTheCommandLinesDependencies() {
    noClasses()
        .that()
        .resideInAnyPackage(layers(0, LAYERS.indexOf("format")))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("picocli..", "com.fasterxml..", "org.commonmark..")
        .check(SHIPPED);
  }
}
