package org.raincheck.architecture;

import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.raincheck.assessment.Rating;
import org.raincheck.base.Internal;
import org.raincheck.fixtures.Checkout;

class ArchitectureTest {
    private static final String API = "org.raincheck.api";
    private static final String IFC = "org.raincheck.ifc..";
    private static final String REPORT = "org.raincheck.report..";
    private static final String CLI = "org.raincheck.cli..";

    private static final String ECLIPSE = "org.raincheck.eclipse..";
    private static final String BIMSERVER = "org.raincheck.bimserver..";

    private static final JavaClasses PRODUCT = new ClassFileImporter().importPaths(classFolders());

    /** Of every module that ships, found by its sources so that a new one cannot be forgotten. */
    private static List<Path> classFolders() {
        Path root = Checkout.file("");
        try (Stream<Path> folders = Files.walk(root, 5)) {
            return folders.filter(folder -> folder.endsWith("src/main/java"))
                    .filter(folder -> !List.of("tools", "examples", ".build")
                            .contains(root.relativize(folder).getName(0).toString()))
                    .map(folder -> folder.resolve("../../../target/classes").normalize())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void everyModuleIsRead() {
        assertThat(classFolders())
                .hasSizeGreaterThan(10)
                .allSatisfy(folder -> assertThat(folder).isNotEmptyDirectory());
    }

    @Test
    void subjectsDependOnEachOtherOneWay() {
        slices().matching("org.raincheck.(*)..").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void nestedPackagesDependOnEachOtherOneWay() {
        slices().matching("org.raincheck.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void onlyARatingReachesAVerdict() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.raincheck.assessment")
                .should()
                .callConstructorWhere(target(owner(type(Rating.class))))
                .check(PRODUCT);
    }

    @Test
    void onlyTheWorkflowAndWhatHandlesIfcFilesReachesIntoIfc() {
        noClasses()
                .that()
                .resideOutsideOfPackages(IFC, "org.raincheck.workflow", "org.raincheck.ifcopenshell", BIMSERVER)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(IFC)
                .check(PRODUCT);
    }

    @Test
    void readingAndReportingRunNoAssessment() {
        noClasses()
                .that()
                .resideInAnyPackage(IFC, REPORT, CLI, ECLIPSE)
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
                .resideOutsideOfPackages(CLI, "org.raincheck.bimserver.command")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("picocli..")
                .check(PRODUCT);
        noClasses()
                .that()
                .resideOutsideOfPackages(BIMSERVER, "org.raincheck.ifcopenshell")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.bimserver..", "org.ifcopenshell..")
                .check(PRODUCT);
        noClasses()
                .that()
                .resideOutsideOfPackages(ECLIPSE, "org.raincheck.workbench", BIMSERVER)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.eclipse..")
                .check(PRODUCT);
    }

    @Test
    void everyPackageButTheApiIsMarkedInternal() {
        assertThat(PRODUCT.stream().map(JavaClass::getPackage).distinct())
                .filteredOn(found -> !found.isAnnotatedWith(Internal.class))
                .extracting(found -> found.getName())
                // The application's bundle cannot see the annotation, and exports nothing.
                .containsExactlyInAnyOrder(API, "org.raincheck.workbench");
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
