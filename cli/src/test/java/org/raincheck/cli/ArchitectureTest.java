package org.raincheck.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.raincheck.base.Internal;

class ArchitectureTest {
    private static final String API = "org.raincheck.api";
    private static final String IFC = "org.raincheck.ifc..";
    private static final String REPORT = "org.raincheck.report..";
    private static final String CLI = "org.raincheck.cli..";

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/fixtures/"))
            .importPackages("org.raincheck");

    @Test
    void subjectsDependOnEachOtherOneWay() {
        slices().matching("org.raincheck.(*)..").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void onlyTheWorkflowReachesIntoIfc() {
        noClasses()
                .that()
                .resideOutsideOfPackages(IFC, "org.raincheck.workflow")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(IFC)
                .check(PRODUCT);
    }

    @Test
    void readingAndReportingRunNoAssessment() {
        noClasses()
                .that()
                .resideInAnyPackage(IFC, REPORT, CLI)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.raincheck.check..")
                .check(PRODUCT);
    }

    @Test
    void eachLibraryStaysInItsModule() {
        noClasses()
                .that()
                .resideOutsideOfPackage(IFC)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.locationtech..")
                .check(PRODUCT);
        noClasses()
                .that()
                .resideOutsideOfPackage(CLI)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("picocli..")
                .check(PRODUCT);
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.bimserver..", "org.eclipse..")
                .check(PRODUCT);
    }

    @Test
    void everyPackageButTheApiIsMarkedInternal() {
        assertThat(PRODUCT.stream().map(JavaClass::getPackage).distinct())
                .filteredOn(found -> !found.isAnnotatedWith(Internal.class))
                .extracting(found -> found.getName())
                .containsExactly(API);
    }

    @Test
    void theApiShowsNoInternalType() {
        assertThat(PRODUCT.getPackage(API).getClasses().stream()
                        .flatMap(type -> type.getMembers().stream())
                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(member -> member.getAllInvolvedRawTypes().stream())
                        .map(JavaClass::getPackageName))
                .isNotEmpty()
                .allMatch(name -> name.equals(API) || name.startsWith("java."));
    }
}
