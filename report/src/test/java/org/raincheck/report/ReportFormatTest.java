package org.raincheck.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.raincheck.assessment.Assessment;

class ReportFormatTest {
    @ParameterizedTest
    @EnumSource
    void writesEvenAModelWithoutRoomsAndLeavesTheStreamOpen(ReportFormat format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream() {
            @Override
            public void close() {
                fail("The stream was closed");
            }
        };
        format.write(new Samples("").assessment(), out);
        assertThat(out.size()).isPositive();
    }

    @ParameterizedTest
    @EnumSource
    void reportsAFullDisk(ReportFormat format) {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        assertThatIOException().isThrownBy(() -> format.writeFull(Samples.everyVerdict(""), full));
    }

    @ParameterizedTest
    @EnumSource(names = {"JSON", "CSV"})
    void theQuickFormNeedsNeitherAdviceNorWalls(ReportFormat format) throws IOException {
        Assessment assessment = new Samples("").wet("Hall", 66).assessment(() -> fail("Costly work was asked for"));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(assessment, out);
        assertThat(out.toString(UTF_8)).contains("Hall").doesNotContain("advice", "walls");
    }

    @Test
    void jsonThatFailsHalfWayDoesNotLookWhole() {
        Assessment assessment = new Samples("").wet("Hall", 66).assessment(() -> {
            throw new IllegalStateException();
        });
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertThatIllegalStateException().isThrownBy(() -> ReportFormat.JSON.writeFull(assessment, out));
        assertThat(out.toString(UTF_8).strip()).doesNotEndWith("}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
    void textFormatsAreAlikeInEveryLocale(String language) throws IOException {
        Locale usual = Locale.getDefault();
        for (ReportFormat format : new ReportFormat[] {ReportFormat.JSON, ReportFormat.CSV}) {
            byte[] expected = Outputs.bytes(format, Samples.everyVerdict(""));
            try {
                Locale.setDefault(Locale.forLanguageTag(language));
                assertThat(Outputs.bytes(format, Samples.everyVerdict(""))).isEqualTo(expected);
            } finally {
                Locale.setDefault(usual);
            }
        }
    }
}
