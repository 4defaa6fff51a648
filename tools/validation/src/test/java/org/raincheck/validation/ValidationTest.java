package org.raincheck.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.raincheck.fixtures.Checkout;
import org.raincheck.fixtures.Programs;
import org.raincheck.spectrum.Bands;
import org.raincheck.text.DataRow;
import org.raincheck.text.TextFiles;

class ValidationTest {
    private static final Page PAGE = Validation.page();

    @TestFactory
    Stream<DynamicTest> everyClaimHolds() {
        return PAGE.claims().stream()
                .map(claim -> DynamicTest.dynamicTest(
                        claim.statement(),
                        () -> assertThat(claim.holds()).as(claim.toString()).isTrue()));
    }

    @Test
    void thePageAndItsPlotsAreCurrent() {
        PAGE.files(Validation.INTRODUCTION)
                .forEach((name, text) -> assertThat(TextFiles.read(Checkout.file("docs/" + name)))
                        .as("docs/%s; run tools/validate to renew it", name)
                        .isEqualTo(text));
    }

    @Test
    void theStoredReferenceIsWhatPymlsGives() {
        String output = Programs.runPython("tools/validation/pymls_reference.py", List.of());
        List<DataRow> fresh = DataRow.ofText(output, "pymls", "layers");
        List<DataRow> stored = DataRow.ofResource(Validation.class, "pymls.csv");

        assertThat(fresh).hasSameSizeAs(stored).isNotEmpty();
        for (int row = 0; row < stored.size(); row++) {
            for (int hz : Bands.NOMINAL_HZ) {
                assertThat(stored.get(row).number("" + hz))
                        .isCloseTo(fresh.get(row).number("" + hz), within(0.01));
            }
        }
    }
}
