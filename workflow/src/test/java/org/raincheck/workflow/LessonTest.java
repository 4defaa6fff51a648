package org.raincheck.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.raincheck.fixtures.model.MaterialLayer.layer;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.raincheck.assessment.HoursAboveLimit;
import org.raincheck.assessment.RoomResult;
import org.raincheck.fixtures.model.BoxRoom;
import org.raincheck.hearing.RoomSpeech;

/** Speech in the rain and the hours above the limit, from a model and its settings. */
class LessonTest {
    private static final String LONDON = """
            climate:
              rainfallMm: [56.1, 39.2, 47.0, 47.4, 51.4, 52.5, 49.1, 55.9, 59.6, 62.3, 64.6, 62.1]
              temperatureC: [4.8, 4.7, 6.6, 8.8, 12.0, 14.9, 17.2, 17.0, 14.6, 11.4, 7.7, 5.4]
            """;

    @TempDir
    Path folder;

    /** In London more than 4, 15 and 40 mm/h fall for 33, 3.2 and 0.31 hours a year. */
    @ParameterizedTest
    @CsvSource({"Steel, 0.7, 4, 33", "Glass, 6, 15, 3.2", "Polycarbonate, 4, 40, 0.31", "Concrete, 100, 4, 33"})
    void aRoomAtItsLimitInSomeRainIsAboveItWheneverMoreFalls(
            String material, double thicknessMm, int rateMmH, double hours) {
        double levelDbA = room(material, thicknessMm, "rain: natural:" + rateMmH)
                .rain()
                .rating()
                .levelDbA();
        HoursAboveLimit found = room(material, thicknessMm, LONDON + "criteria: " + levelDbA)
                .rain()
                .hours();
        // A tenth of a decibel is about 4% of the hours.
        assertThat(found.likeliest()).isCloseTo(hours, within(0.08 * hours));
        assertThat(found.likeliest()).isStrictlyBetween(found.fewest(), found.most());
    }

    @Test
    void anOpenRoofGivesRangesThatHoldBothAQuietAndALoudOne() {
        RoomResult open = room("Default Roof", 400, LONDON);
        RoomSpeech speech = RoomSpeech.of(open).orElseThrow();
        assertThat(speech.index()).isBetween(speech.lowest(), speech.highest());
        assertThat(speech.text()).contains("bad to good (STI 0.");
        assertThat(open.rain().hours().fewest()).isLessThan(0.1);
        assertThat(open.rain().hours().most()).isGreaterThan(10);
    }

    @Test
    void aHeavyRoofLeavesSpeechAsItIs() {
        RoomResult quiet = room("Concrete", 300, LONDON);
        RoomSpeech speech = RoomSpeech.of(quiet).orElseThrow();
        assertThat(speech.index()).isCloseTo(speech.withoutRain(), within(0.03));
        assertThat(quiet.rain().hours().text()).endsWith("for under 0.1 hours a year.");
    }

    @Test
    void withoutAClimateThereAreNoHours() {
        assertThat(room("Steel", 0.7, "").rain().hours()).isNull();
    }

    private RoomResult room(String material, double thicknessMm, String yaml) {
        return Checks.assess(BoxRoom.under(layer(material, thicknessMm)).model(), folder, yaml)
                .rooms()
                .get(0);
    }
}
