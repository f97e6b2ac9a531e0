package xix.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ModuleBoundariesTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("xix");

    @Test
    void modulesShareOnlyTheModel() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("model")
                .definedBy("xix.model..")
                .layer("etl")
                .definedBy("xix.etl..")
                .layer("reports")
                .definedBy("xix.reports..")
                .layer("sample")
                .definedBy("xix.sample..")
                .layer("cli")
                .definedBy("xix.cli..")
                .whereLayer("model")
                .mayNotAccessAnyLayer()
                .whereLayer("etl")
                .mayOnlyAccessLayers("model")
                .whereLayer("reports")
                .mayOnlyAccessLayers("model")
                .whereLayer("sample")
                .mayOnlyAccessLayers("model")
                .check(PRODUCT);
    }

    @Test
    void onlyTheJobsUseSpark() {
        String[] jobs = {"xix.etl.spark..", "xix.etl.load..", "xix.etl.benchmark.."};
        noClasses()
                .that()
                .resideOutsideOfPackages(jobs)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.spark..", "io.delta..", "scala..")
                .check(PRODUCT);
        noClasses()
                .that()
                .resideInAPackage("xix.etl..")
                .and()
                .resideOutsideOfPackages(jobs)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(jobs)
                .check(PRODUCT);
    }

    @Test
    void theModelUsesNoFrameworkOrDatabase() {
        noClasses()
                .that()
                .resideInAPackage("xix.model..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "java.sql..", "org.apache..", "net.sf..")
                .check(PRODUCT);
    }
}
