package org.raincheck.ifc.schema;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.raincheck.base.Diagnostic;
import org.raincheck.base.InputException;
import org.raincheck.base.Progress;
import org.raincheck.fixtures.step.Snippet;

class IfcFileTest {
    private static final String METRE = "[SIUnit *,.LENGTHUNIT.,$,.METRE.]";
    private static final String INCH = "[ConversionBasedUnit *,.LENGTHUNIT.,'x',[MeasureWithUnit IFCREAL(25.4),"
            + "[SIUnit *,.LENGTHUNIT.,.MILLI.,.METRE.]]]";
    private static final String FOOT =
            "[ConversionBasedUnit *,.LENGTHUNIT.,'METRE',[MeasureWithUnit IFCREAL(12)," + INCH + "]]";

    private static IfcFile read(String... lines) {
        return IfcFile.of("a.ifc", Snippet.model(lines), Progress.NONE);
    }

    private static IfcFile withSchema(String name) {
        return IfcFile.of("a.ifc", Snippet.file("").replace("IFC4", name).getBytes(UTF_8), Progress.NONE);
    }

    @ParameterizedTest
    @CsvSource({
        "IFC2X_FINAL,IFC2X",
        "IFC2X2_FINAL,IFC2X",
        "Ifc2x3,IFC2X3",
        "IFC4,IFC4",
        "IFC4X1,IFC4",
        "IFC4X3_ADD2,IFC4X3"
    })
    void releasesFallIntoFamilies(String name, IfcSchema family) {
        assertThat(withSchema(name).schema()).isEqualTo(family);
    }

    @Test
    void otherStepFilesAreRefused() {
        assertThatThrownBy(() -> withSchema("AUTOMOTIVE_DESIGN"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("AUTOMOTIVE_DESIGN");
    }

    @Test
    void classesOfAllReleasesFormOneTree() {
        IfcFile file = read("#2=IFCWALLSTANDARDCASE($);", "#1=IFCWALL($);", "#3=IFCPUMP($);", "#4=IFCWINDOWSTYLE($);");

        assertThat(file.all("IfcBuildingElement"))
                .map(file::className)
                .containsExactly("IfcWall", "IfcWallStandardCase");
        assertThat(file.all("IfcBuiltElement")).isEqualTo(file.all("IfcWall"));
        assertThat(file.all("IfcFlowMovingDevice")).map(file::className).containsExactly("IfcPump");
        assertThat(file.all("IfcTypeObject")).map(file::className).containsExactly("IfcWindowStyle");
    }

    @Test
    void anUnknownClassWithAShapeIsAProxyAndIsReported() {
        IfcFile file = read(Snippet.METRES, Snippet.slab(1, "$", "").replace("IFCSLAB", "IFCCANOPY"));

        assertThat(file.all("IfcBuildingElementProxy")).hasSize(1);
        assertThat(file.diagnostics()).map(Diagnostic::code).containsExactly("unknown-class");
    }

    @Test
    void aLostElementKeepsTheModelFromPassing() {
        IfcFile file = read(Snippet.METRES, "#1=IFCSLAB($);", "[RelContainedInSpatialStructure 'id',$,$,$,(#1,#2),$]");

        assertThat(file.diagnostics()).map(Diagnostic::code).containsExactly("lost-element", "dangling-reference");
        assertThat(file.diagnostics().get(0).severity()).isEqualTo(Diagnostic.Severity.GAP);
    }

    /** The foot is 0.3048 m and the pound 0.45359237 kg by definition. */
    @Test
    void conversionsAreFollowedWhateverTheNames() {
        Units units = read("[UnitAssignment (" + FOOT + """
                        ,[ConversionBasedUnit *,.AREAUNIT.,'SQUARE FOOT',
                        [MeasureWithUnit IFCREAL(92903.04),[SIUnit *,.AREAUNIT.,.MILLI.,.SQUARE_METRE.]]],
                        [SIUnit *,.VOLUMEUNIT.,.DECI.,.CUBIC_METRE.],
                        [DerivedUnit ([DerivedUnitElement [ConversionBasedUnit *,.MASSUNIT.,'lb',
                        [MeasureWithUnit IFCREAL(453.59237),[SIUnit *,.MASSUNIT.,$,.GRAM.]]],1],
                        [DerivedUnitElement\s""" + FOOT + ",-3]),.MASSDENSITYUNIT.,$])]")
                .units();

        assertThat(units.lengthM()).isCloseTo(0.3048, withinPercentage(1e-9));
        assertThat(units.factor("AREAUNIT")).isCloseTo(0.3048 * 0.3048, withinPercentage(1e-9));
        assertThat(units.factor("VOLUMEUNIT")).isCloseTo(0.001, withinPercentage(1e-9));
        assertThat(units.factor("MASSDENSITYUNIT")).isCloseTo(16.018463, withinPercentage(1e-5));
    }

    @Test
    void aValueTakesItsOwnUnitOrElseTheProjectsOfItsKind() {
        IfcFile file = read(
                Snippet.METRES,
                "#1=IFCSIUNIT(*,.AREAUNIT.,.CENTI.,.SQUARE_METRE.);",
                "[Project 'id',$,$,$,$,$,$,$,[UnitAssignment (" + INCH + ",[SIUnit *,.AREAUNIT.,$,.SQUARE_METRE.])]]");

        assertThat(file.units().lengthM()).isCloseTo(0.0254, withinPercentage(1e-9));
        assertThat(file.units().factor(null, "AREAUNIT")).hasValue(1);
        assertThat(file.units().factor(file.step().entity(1), "AREAUNIT")).hasValue(1e-4);
    }

    @ParameterizedTest
    @CsvSource({"2700,0.001", "2.7,1"})
    void missingUnitsAreGuessedFromSizesAndReported(String depth, double lengthM) {
        IfcFile file = read("[ExtrudedAreaSolid $,$,$," + depth + "]");

        assertThat(file.units().lengthM()).isEqualTo(lengthM);
        assertThat(file.diagnostics()).map(Diagnostic::code).containsExactly("missing-units");
    }

    @Test
    void aCircularUnitIsRefusedForLengthsAndReportedForOthers() {
        String circular = "#1=IFCCONVERSIONBASEDUNIT(*,.%sUNIT.,'x',[MeasureWithUnit IFCREAL(2),#1]);";

        assertThatThrownBy(() -> read(circular.replace("%s", "LENGTH"), "[UnitAssignment (#1)]"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("circle");
        assertThat(read(circular.replace("%s", "AREA"), "[UnitAssignment (#1," + METRE + ")]")
                        .diagnostics())
                .map(Diagnostic::code)
                .containsExactly("unreadable-unit");
    }
}
