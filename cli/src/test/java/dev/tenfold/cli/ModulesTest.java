package dev.tenfold.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The arrows between the modules point one way. */
class ModulesTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.tenfold");

  @ParameterizedTest
  @CsvSource({
    "model, renderer city exchange editor farm cli",
    "renderer, city exchange editor farm cli",
    "city, renderer exchange editor farm cli",
    "exchange, renderer city editor farm cli",
    "editor, farm cli"
  })
  void aModuleKnowsNothingAboveOrBesideIt(String module, String others) {
    noClasses()
        .that()
        .resideInAPackage("dev.tenfold." + module + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            Stream.of(others.split(" ")).map(m -> "dev.tenfold." + m + "..").toArray(String[]::new))
        .check(CLASSES);
  }

  @Test
  void onlyTheEditorKnowsJavaFx() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.tenfold.editor..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("javafx..", "org.controlsfx..")
        .check(CLASSES);
  }
}
