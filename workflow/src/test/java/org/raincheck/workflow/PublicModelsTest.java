package org.raincheck.workflow;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.RoomResult;
import org.raincheck.assessment.Verdict;
import org.raincheck.base.Diagnostic;
import org.raincheck.fixtures.Checkout;

class PublicModelsTest {
    @TestFactory
    Stream<DynamicTest> everyModelIsCheckedAndItsUntouchedSettingsFileChangesNothing() {
        return Checkout.sharedModels().stream()
                .map(model -> DynamicTest.dynamicTest(model.getFileName().toString(), () -> check(model)));
    }

    @Test
    void aModelWithoutARoofHasNoPassingRoom() {
        Assessment office = Checks.assess(Checks.open(Checkout.shared("models/office-a.ifc")), "");
        assertThat(office.rooms()).extracting(RoomResult::verdict).doesNotContain(Verdict.PASS, Verdict.MARGINAL);
        assertThat(office.verdict()).isEqualTo(Verdict.NOT_ASSESSED);
    }

    private static void check(Path model) {
        Project project = Checks.open(model);
        Assessment plain = Checks.assess(project, "");
        Assessment templated = Checks.assess(project, SettingsTemplate.of(plain));
        assertThat(templated.rooms().stream().map(room -> room.rain().rating()))
                .containsExactlyElementsOf(
                        plain.rooms().stream().map(room -> room.rain().rating()).toList());
        assertThat(templated.diagnostics()).isEqualTo(plain.diagnostics());
        assertThat(plain.rooms())
                .filteredOn(room -> room.verdict() == Verdict.NOT_ASSESSED
                        && !room.deciding().rating().complete())
                .allSatisfy(room -> assertThat(room.diagnostics())
                        .anyMatch(found -> found.severity() == Diagnostic.Severity.GAP
                                && !found.remedy().isEmpty()));
        if (plain.rooms().isEmpty()) {
            assertThat(plain.verdict()).isEqualTo(Verdict.NOT_ASSESSED);
            assertThat(plain.diagnostics())
                    .anyMatch(found ->
                            found.code().equals("no-spaces") && found.remedy().contains("Revit"));
        }
    }
}
