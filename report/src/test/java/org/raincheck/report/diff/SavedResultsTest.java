package org.raincheck.report.diff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.raincheck.assessment.Verdict;
import org.raincheck.base.InputException;
import org.raincheck.fixtures.Checkout;
import org.raincheck.report.ReportFormat;
import org.raincheck.report.Samples;

class SavedResultsTest {
    /** Users keep such files, so this one must open for ever. Never write it again. */
    private static final Path VERSION_1 = Checkout.file("report/src/test/resources/results-version-1.json");

    @TempDir
    Path folder;

    @Test
    void opensFormatVersion1() {
        SavedResults results = SavedResults.read(VERSION_1);

        assertThat(results.criteria()).isEqualTo("bb93-new");
        assertThat(results.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(results.rooms()).hasSize(6);
        assertThat(results.rooms().get(0).name()).isEqualTo("Hall Süd");
        assertThat(results.rooms().get(0).rain()).isEqualTo(new SavedRoom.Noise(Verdict.FAIL, 66.0, 60.0));
        assertThat(results.rooms().get(3).rain()).isEqualTo(new SavedRoom.Noise(Verdict.NOT_ASSESSED, null, null));
    }

    @Test
    void whatIsWrittenTodayReadsAlike() throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve("results.json"))) {
            ReportFormat.JSON.write(Samples.everyVerdict(" Süd"), out);
        }
        SavedResults first = SavedResults.read(VERSION_1);
        assertThat(first.modelComplete()).isNull();
        assertThat(SavedResults.read(folder))
                .isEqualTo(new SavedResults(
                        first.criteria(), first.rain(), first.verdict(), first.rooms(), first.proposals(), true));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16LE, false", "UTF-16BE, true", "windows-1252, false"})
    void readsAFileThatWasSavedAgain(String charset, boolean marked) throws IOException {
        String text = (marked ? "\uFEFF" : "") + "\n" + Files.readString(VERSION_1) + "\n\n";
        Path file =
                Files.writeString(folder.resolve("saved.json"), text.replace("\n", "\r\n"), Charset.forName(charset));

        assertThat(SavedResults.read(file)).isEqualTo(SavedResults.read(VERSION_1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                         | it is empty
            ISO-10303-21;                              | it is an IFC model
            name,longName                              | it holds no JSON object
            {"bandsHz": [50]}                          | it lacks formatVersion or rooms
            {"formatVersion": 1, "rooms": [{           | broken or cut short on line 1
            {"formatVersion": 1, "rooms": []} {}       | more follows the results
            {"formatVersion": 2, "rooms": []}          | Use a newer Raincheck
            {"formatVersion": 1, "rooms": [7]}         | room 1 has no globalId
            {"formatVersion": 1, "rooms": [{"globalId": "a", "verdict": "OK"}]}   | unknown verdict "OK"
            {"formatVersion": 1, "rooms": [{"globalId": "a", "verdict": "PASS"}]} | room 1 has no rain
            {"formatVersion": 1, "rooms": [{"globalId": "a", "verdict": "PASS", "rain": {"verdict": "PASS", "levelDbA": "loud"}}]} | levelDbA in the rain of room 1 is no number
            """)
    void namesWhatIsWrong(String content, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve("other.json"), content, UTF_8);

        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> SavedResults.read(file))
                .withMessageContainingAll("other.json", cause);
    }
}
