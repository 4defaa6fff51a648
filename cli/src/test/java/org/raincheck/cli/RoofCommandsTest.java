package org.raincheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoofCommandsTest {
    @TempDir
    Path folder;

    @Test
    void predictsTheReferencePane() {
        Run outcome = run("roof --layer glass:6 --size 1.5x1.25 --slope 30 --format json");

        assertThat(outcome.exitCode()).isZero();
        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.out()).contains("\"bandsHz\"", "\"powerInputDb\"", "\"intensityDb\"", "\"sea\"");
        assertThat(number(outcome, "intensityDbA")).isCloseTo(58.0, within(2.0));
    }

    @Test
    void theTableSaysWhatWasAssumedAndThatTheFamilyIsUnvalidated() {
        Run outcome = run("roof --layer steel:0.7 --ceiling plasterboard:12.5");

        assertThat(outcome.out()).contains("steel:0.7 / air:200 / plasterboard:12.5", "rigid hangers", "Unvalidated");
        assertThat(outcome.err()).contains("Warning: The metal sheet is taken as flat");
    }

    @Test
    void theSettingsSupplyTheCatalogueAndTheOptionsOverrideTheirRain() throws IOException {
        Files.writeString(folder.resolve("test.csv"), "Hz;LI\n125;50\n250;50\n500;50\n1000;50\n2000;50\n4000;50");
        String settings = Files.writeString(folder.resolve("own.yaml"), """
                        version: 1
                        rain: natural:4
                        catalogue:
                          constructions:
                            - id: acme
                              laboratory: {file: test.csv, slope: 5}
                        """).toString();

        Run heavy = run("roof --construction acme --slope 5 --rain heavy --format json --settings", settings);
        Run light = run("roof --construction acme --slope 5 --format json --settings", settings);

        // Six octaves of 50 dB, A-weighted.
        assertThat(number(heavy, "intensityDbA")).isCloseTo(56.2, within(0.15));
        assertThat(number(light, "intensityDbA")).isLessThan(42);
        assertThat(run("roof --list constructions --settings", settings).out()).contains("acme", "etfe-cushion");
    }

    @Test
    void showsOpenFixingsAsARangeAndGivesTheSoundReduction() {
        Run open = run("roof --construction profiled-steel --ceiling plasterboard:12.5");
        Run stated = run("roof --construction profiled-steel --ceiling plasterboard-ceiling");
        Run pane = run("roof --layer glass:6 --format json");

        assertThat(open.out()).contains("The fixings are not stated", "air:200:independent", "Airborne R");
        assertThat(stated.out()).doesNotContain("The fixings are not stated");
        assertThat(pane.out()).contains("\"soundReductionDb\"", "\"rangeDbA\"");
        // Bies's measured pane of 6 mm rates about 30 dB.
        assertThat(number(pane, "weightedReductionDb")).isCloseTo(30, within(2.0));
        assertThat(run("roof --laboratory 50").out()).doesNotContain("Airborne");
    }

    @Test
    void givesTheLevelInARoom() {
        Run outcome =
                run("roof --laboratory 50 --slope 30 --area 50 --volume 250 --reverberation-time 0.5 --format json");

        // 50 + 10 lg(50 × 0.5 / 250) + 14
        assertThat(number(outcome, "roomLevelDbA")).isEqualTo(54.0);
    }

    @Test
    void convertsAsYuAndHopkinsDo() {
        Run rains = run("convert --from artificial-heavy --to natural:15 --from-slope 30 --format json");
        Run doubled = run("convert --from heavy --to artificial:80,5,7 --format json 60");

        assertThat(number(rains, "meanDb")).isCloseTo(-9.2, within(1.5));
        assertThat(number(doubled, "intensityDbA")).isEqualTo(63.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            roof                                              > Say what the roof is
            roof --layer glas:6                               > Did you mean glass?
            roof --layer air:12                               > other than air
            roof --layer glass:6 --slope 91                   > --slope must be a number from 0 to 90
            roof --layer glass:6 --slope 90                   > Add a --wind
            roof --layer glass:6 --size 0x1                   > A size is two sides
            roof --layer glass:6 --loss-factor 0              > --loss-factor must be
            roof --layer glass:6 --model fem                  > --model "fem" is unknown
            roof --layer glass:6 --format xml                 > --format "xml" is unknown
            roof --layer glass:6 --area 5                     > together
            roof --laboratory missing.csv                     > Cannot read missing.csv
            convert --from heavy --to natural:0               > A rain rate must be
            convert --from heavy --to heavy --to-slope 90     > vertical surface
            convert --from heavy --to heavy --reference-pane p > needs the spectrum
            """)
    void refusesWithOneMessage(String arguments, String cause) {
        Run outcome = run(arguments);

        assertThat(outcome.exitCode()).isEqualTo(ExitCode.UNUSABLE_INPUT);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains(cause).hasLineCount(1);
    }

    private static double number(Run outcome, String field) {
        Matcher matcher = Pattern.compile("\"" + field + "\" ?: ?(-?[\\d.]+)").matcher(outcome.out());
        assertThat(matcher.find()).as(outcome.toString()).isTrue();
        return Double.parseDouble(matcher.group(1));
    }

    private static Run run(String words, String... more) {
        List<String> arguments = new ArrayList<>(List.of(words.split(" ")));
        arguments.addAll(List.of(more));
        return Run.of(arguments.toArray());
    }
}
