package dev.stubtrace.corpus;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** Holds the arrows of docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("/dev/stubtrace/testkit/"))
          .withImportOption(location -> !location.contains("/dev/stubtrace/skips/"))
          .importPackages("dev.stubtrace");

  @Test
  void dataFlowsOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("python")
        .definedBy("dev.stubtrace.python..")
        .layer("tracer")
        .definedBy("dev.stubtrace.tracer..")
        .layer("agent")
        .definedBy("dev.stubtrace.agent..")
        .layer("inferrer")
        .definedBy("dev.stubtrace.inferrer..")
        .layer("stubgen")
        .definedBy("dev.stubtrace.stubgen..")
        .layer("checker")
        .definedBy("dev.stubtrace.checker..")
        .layer("analysis")
        .definedBy("dev.stubtrace.analysis..")
        .layer("cli")
        .definedBy("dev.stubtrace.cli..")
        .whereLayer("python")
        .mayNotAccessAnyLayer()
        .whereLayer("tracer")
        .mayOnlyAccessLayers("python")
        .whereLayer("agent")
        .mayOnlyAccessLayers("python", "tracer")
        .whereLayer("agent")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("inferrer")
        .mayOnlyAccessLayers("python", "tracer")
        .whereLayer("stubgen")
        .mayOnlyAccessLayers("python", "inferrer", "tracer")
        .whereLayer("checker")
        .mayOnlyAccessLayers("python", "tracer")
        .whereLayer("analysis")
        .mayOnlyAccessLayers("python", "tracer", "inferrer", "stubgen", "checker")
        .check(PRODUCT);
  }

  @Test
  void onlyTheCommandLineRunsPrograms() {
    noClasses()
        .that()
        .resideOutsideOfPackages("dev.stubtrace.tracer..", "dev.stubtrace.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..tracer.cpython..", "..cli.jython..")
        .check(PRODUCT);
  }

  @Test
  void theStagesKnowATraceOnlyByItsModel() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "dev.stubtrace.tracer..",
            "dev.stubtrace.agent..",
            "dev.stubtrace.analysis..",
            "dev.stubtrace.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..tracer.store..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheRecorderLoadsJython() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.stubtrace.agent.recorder")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.python..")
        .check(PRODUCT);
  }

  @Test
  void theInferrerTouchesNoFiles() {
    noClasses()
        .that()
        .resideInAPackage("dev.stubtrace.inferrer..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Files.class, java.io.File.class)
        .check(PRODUCT);
  }

  @Test
  void allOutputGoesThroughTheConsole() {
    noClasses()
        .that()
        .resideOutsideOfPackages("dev.stubtrace.agent", "dev.stubtrace.cli")
        .should(ACCESS_STANDARD_STREAMS)
        .check(PRODUCT);
  }

  @Test
  void packagesDoNotDependOnOneAnotherInCircles() {
    slices().matching("dev.stubtrace.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            PRODUCT.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }
}
