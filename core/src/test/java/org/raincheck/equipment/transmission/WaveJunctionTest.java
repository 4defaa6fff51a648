package org.raincheck.equipment.transmission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.raincheck.equipment.fabric.ThinPlate;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Decibels;

class WaveJunctionTest {
    /** Cremer's closed forms for like thin plates: cos²θ/2, 2 cos²θ/9 and cos²θ/8, each averaged to 2/3 of its peak. */
    @ParameterizedTest
    @CsvSource({"2, 0.333333", "3, 0.148148", "4, 0.083333"})
    void thinPlatesTransmitBendingAsTheClosedFormsSay(int arms, double expected) {
        WaveJunction junction = new WaveJunction(
                Collections.nCopies(arms, Fabrics.concrete(0.0001)),
                List.of(0, 90, 180, 270).subList(0, arms));

        assertThat(junction.coefficients(50)[0][2]).isCloseTo(expected, withinPercentage(2));
    }

    @Test
    void aButtJointOfLikePlatesIsNoJunction() {
        double[][] tau =
                new WaveJunction(Collections.nCopies(2, Fabrics.concrete(0.2)), List.of(0, 180)).coefficients(1000);

        assertThat(tau[0][2]).isCloseTo(1, within(1e-6));
        assertThat(tau[1][3]).isCloseTo(1, within(1e-6));
    }

    @Test
    void thickPlatesTurnMoreBendingIntoInPlaneWavesAsFrequencyRises() {
        WaveJunction corner = new WaveJunction(Collections.nCopies(2, Fabrics.concrete(0.2)), List.of(0, 90));

        assertThat(corner.coefficients(4000)[0][3]).isGreaterThan(3 * corner.coefficients(63)[0][3]);
    }

    @Property(tries = 200, seed = "4")
    void whatArrivesIsReflectedOrTransmitted(@ForAll long seed) {
        Random random = new Random(seed);
        List<ThinPlate> leaves = new ArrayList<>();
        List<Integer> angles = new ArrayList<>();
        for (int arm = 2 + random.nextInt(3); arm > 0; arm--) {
            leaves.add(Fabrics.anyLeaf(random));
            angles.add(15 * random.nextInt(24));
        }

        for (double[] from :
                new WaveJunction(leaves, angles).coefficients(Bands.nominalHz(random.nextInt(Bands.COUNT)))) {
            assertThat(Arrays.stream(from).sum()).isCloseTo(1, within(1e-6));
        }
    }

    @Test
    void interpolatedBandsStayWithinHalfADecibelOfSolvedOnes() {
        ThinPlate wall = Fabrics.concrete(0.1);
        WaveJunction tee = new WaveJunction(List.of(wall, Fabrics.concrete(0.25), wall), List.of(0, 90, 180));
        double[][][] interpolated = tee.conductances();

        for (int band = 0; band < Bands.COUNT; band++) {
            double hz = Bands.nominalHz(band);
            double wavenumber = Math.sqrt(2 * Math.PI * hz * Math.sqrt(wall.massKgM2() / wall.bendingStiffnessNm()));
            double solved = wavenumber * tee.coefficients(hz)[0][2] / (2 * Math.PI * Math.PI);
            assertThat(Decibels.ofRatio(interpolated[0][2][band] / solved)).isCloseTo(0, within(0.5));
        }
    }
}
