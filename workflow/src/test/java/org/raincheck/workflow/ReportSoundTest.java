package org.raincheck.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.Rating;
import org.raincheck.assessment.RoomResult;
import org.raincheck.fixtures.Checkout;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Spectrum;

class ReportSoundTest {
    @Test
    void theWorstRoomPlaysQuietlyAtTrueRelativeLevels(@TempDir Path folder) {
        Assessment school = Checks.assess(Checks.open(Checkout.school()), "");
        Map<String, String> heard = Browser.use("use_listen.py", folder, List.of(school));
        assertThat(heard)
                .containsEntry("playingAtFirst", "0")
                .containsEntry("playing", "1")
                .containsEntry("playingAtLast", "0");
        assertThat(Double.parseDouble(heard.get("peakDb"))).isBetween(-30.0, -20.0);

        RoomResult room = Collections.min(school.rooms(), Assessment.WORST_FIRST);
        Rating rain = room.rain().rating();
        List<Spectrum> predicted = List.of(
                rain.spectrum(),
                school.advice(room).get(0).spectrum(),
                rain.spectrum().plusDb(rain.marginDb()));
        // One band of one clip sets the scale for all.
        double scaleDb = rain.spectrum().db(Bands.indexOf(1000)) - thirdDb(heard, 0, Bands.indexOf(1000));
        for (int clip = 0; clip < predicted.size(); clip++) {
            for (int band = 0; band < Bands.COUNT; band++) {
                assertThat(thirdDb(heard, clip, band) + scaleDb)
                        .as("clip %d at %d Hz", clip, Bands.nominalHz(band))
                        .isCloseTo(predicted.get(clip).db(band), within(1.5));
            }
        }
    }

    private static double thirdDb(Map<String, String> heard, int clip, int band) {
        return Double.parseDouble(heard.get(clip + ".thirdsDb").split(" ")[band]);
    }
}
