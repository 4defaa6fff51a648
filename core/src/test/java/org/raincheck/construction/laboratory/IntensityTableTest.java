package org.raincheck.construction.laboratory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.raincheck.base.InputException;
import org.raincheck.fixtures.Checkout;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Spectrum;

class IntensityTableTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "125,50.5\n250,51\n500,52\n1000,53\n2000,54\n4000,55",
                "Report 12\n\nHz;LI\n125;50,5\n250;51\n500;52\n1.000;53\n2.000;54\n4.000;55\n8.000;40\nLIA;60",
                "Band\tLIA dB(A)\tLI (dB)\n125 Hz\t1\t50.5 dB\n250\t1\t51\n500\t1\t52\n1k\t1\t53\n2 kHz\t1\t54\n4k\t1\t<55",
                "Frequency,125,250,500,1k,2k,4k,LIA\nLevel,50.5,51,52,53,54,55,60",
                "dB,Hz\n50.5,125\n51,250\n52,500\n53,1000\n54,2000\n55,4000",
                "Exact,LI\n125.9,50.5\n251.2,51\n501.2,52\n1000,53\n1995,54\n3981,55",
                "Hz,LI,Hz,LI\n125,50.5,100,1\n250,51,125,1\n500,52,160,1\n1000,53,200,1\n2000,54,250,1\n4000,55,315,1\n,,400,1",
                "12,2024\nHz,Lp,LI\n125,1,50.5\n250,1,51\n500,1,52\n1000,1,53\n2000,1,54\n4000,1,55",
                "12,2024\nLI,Hz,Lp\n50.5,125,1\n51,250,1\n52,500,1\n53,1000,1\n54,2000,1\n55,4000,1",
                "No,Hz,dB\n1,4000,55\n2,2000,54\n3,1000,53\n4,500,52\n5,250,51\n6,125,50.5"
            })
    void readsOctavesAsSpreadsheetsSaveThem(String text) throws IOException {
        Spectrum levels = IntensityTable.read(file(text)).levels();

        double third = 10 * Math.log10(3);
        assertThat(levels.db(Bands.indexOf(100))).isCloseTo(50.5 - third, within(1e-9));
        assertThat(levels.db(Bands.indexOf(800))).isCloseTo(53 - third, within(1e-9));
        assertThat(levels.db(Bands.indexOf(1600))).isCloseTo(54 - third, within(1e-9));
        assertThat(levels.db(Bands.indexOf(5000))).isCloseTo(55 - third, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            nothing here                           > holds no spectrum
            125,50|250,50|500,50|2000,50           > no level for 1000 Hz
            125,50|250,loud|500,50                 > line 2: the level at 250 Hz must be
            125,50|500,50|500,51                   > 500 Hz is given twice
            Hz,R (dB)|125,20|250,25|500,30         > is no sound intensity level
            f,Lp|Hz,dB|125,50|500,50               > is no sound intensity level
            125,50|440,50|500,50                   > "440" is no third-octave band
            """)
    void refusesWithTheCause(String rows, String cause) {
        assertThatThrownBy(
                        () -> IntensityTable.read(file(rows.replace('|', '\n'))).levels())
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    /** IEC 61672-1 gives -16.1 dB at 125 Hz. */
    @Test
    void levelsThatAreHeadedAsAWeightedLoseTheWeighting() throws IOException {
        Spectrum weighted =
                IntensityTable.read(thirds("f,Level\nHz,dB(A)", band -> "40")).levels();
        Spectrum titled = IntensityTable.read(thirds("Rating,LIA 58 dB(A)\nf,x", band -> "40"))
                .levels();

        Spectrum besidePressure =
                IntensityTable.read(thirds("Hz,Lp,LIA", band -> "70,40")).levels();

        assertThat(besidePressure).isEqualTo(weighted);
        assertThat(weighted.db(Bands.indexOf(125))).isCloseTo(56.1, within(0.05));
        assertThat(titled.db(Bands.indexOf(125))).isCloseTo(40, within(1e-9));
    }

    @Test
    void theReferencePaneIsThePublishedTable() {
        Spectrum published = IntensityTable.read(Checkout.shared("reference/iso10140-5-reference-glass.csv"))
                .levels();

        assertThat(published).isEqualTo(ReferencePane.intensity());
        assertThat(published.rainDbA()).isCloseTo(58.0, within(0.05));
    }

    @Test
    void normalisingRemovesTheLaboratorysBias() throws IOException {
        Spectrum measured = Spectrum.ofDb(band -> 60);
        Spectrum pane = ReferencePane.intensity();
        Path loud = thirds("Hz,LI", band -> "" + (pane.db(band) + 2));
        // Half the reference damping explains 3 dB, so this laboratory reads 1 dB low.
        Path undamped = thirds(
                "Hz,LI,Ts",
                band -> pane.db(band) + 2 + "," + 4.4 / (Bands.nominalHz(band) * ReferencePane.lossFactor(band)));

        assertThat(ReferencePane.normalise(measured, loud).db(10)).isCloseTo(58, within(0.02));
        assertThat(ReferencePane.normalise(measured, undamped).db(10)).isCloseTo(61, within(0.02));
    }

    private Path thirds(String header, IntFunction<String> cells) throws IOException {
        StringBuilder text = new StringBuilder(header);
        for (int band = ReferencePane.FIRST_BAND; band < Bands.COUNT; band++) {
            text.append('\n').append(Bands.nominalHz(band)).append(',').append(cells.apply(band));
        }
        return file(text.toString());
    }

    private Path file(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "spectrum", ".csv"), text);
    }
}
