package org.raincheck.rain.room;

import java.util.List;
import org.raincheck.assessment.Prediction;
import org.raincheck.construction.Basis;
import org.raincheck.noise.RoofNoise;
import org.raincheck.noise.SoundLevel;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Decibels;
import org.raincheck.spectrum.Spectrum;

/** The noise of each reading of a stack on one slope. What does not depend on the room is worked out once. */
final class PossibleNoises {
    private final RoofNoise likeliest;
    private final Spectrum[] intensities;
    private final double[] uncertaintiesDb;
    private final Spectrum quietest;
    private final Spectrum loudest;
    private final Spectrum highest;

    /** The likeliest first. */
    PossibleNoises(List<RoofNoise> noises) {
        likeliest = noises.get(0);
        intensities = new Spectrum[noises.size()];
        uncertaintiesDb = new double[noises.size()];
        double[] least = new double[Bands.COUNT];
        double[] most = new double[Bands.COUNT];
        double[] mostWithUncertainty = new double[Bands.COUNT];
        for (int reading = 0; reading < intensities.length; reading++) {
            intensities[reading] = noises.get(reading).intensity();
            uncertaintiesDb[reading] = noises.get(reading).uncertaintyDb();
            double uncertainty = Decibels.toRatio(uncertaintiesDb[reading]);
            for (int band = 0; band < least.length; band++) {
                double ratio = intensities[reading].ratio(band);
                least[band] = reading == 0 || ratio < least[band] ? ratio : least[band];
                most[band] = ratio > most[band] ? ratio : most[band];
                // Math.max passes a NaN on, so that it is refused.
                mostWithUncertainty[band] = Math.max(mostWithUncertainty[band], ratio * uncertainty);
            }
        }
        quietest = Spectrum.ofRatios(band -> least[band]);
        loudest = Spectrum.ofRatios(band -> most[band]);
        highest = Spectrum.ofRatios(band -> mostWithUncertainty[band]);
    }

    RoofNoise likeliest() {
        return likeliest;
    }

    /** The range that holds every reading, where the gain turns an intensity into the room's pressure. */
    Prediction inRoom(Spectrum gain, Basis basis) {
        Spectrum likeliestLevel = intensities[0].times(gain);
        double likeliestDbA = likeliestLevel.rainDbA();
        double quietestDbA = likeliestDbA;
        double loudestDbA = likeliestDbA;
        double highestDbA = likeliestDbA + uncertaintiesDb[0];
        for (int reading = 1; reading < intensities.length; reading++) {
            double levelDbA = intensities[reading].times(gain).rainDbA();
            quietestDbA = Math.min(quietestDbA, levelDbA);
            loudestDbA = Math.max(loudestDbA, levelDbA);
            highestDbA = Math.max(highestDbA, levelDbA + uncertaintiesDb[reading]);
        }
        return new Prediction(
                new SoundLevel(quietest.times(gain), quietestDbA),
                new SoundLevel(likeliestLevel, likeliestDbA),
                new SoundLevel(loudest.times(gain), loudestDbA),
                new SoundLevel(highest.times(gain), highestDbA),
                basis);
    }
}
