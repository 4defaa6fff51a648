package org.raincheck.ventilation.element;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.raincheck.building.DuctPart;
import org.raincheck.spectrum.Octaves;

/** The formulas that the validation page's two examples leave out, against their printed or hand-calculated values. */
class ElementsTest {
    private static final DuctPart.Section LONGS_DUCT = new DuctPart.Section(0.457, 0.305, false);

    @Test
    void aLinedDuctGivesLongsPrintedRow() {
        near(Attenuation.lined(LONGS_DUCT, 1.83, 25.4)::lossDb, 0.5, 3, 3, 5, 11, 25, 22, 16, 13);
    }

    @Test
    void aLinedRoundDuctFollowsLongsPolynomial() {
        assertThat(Attenuation.lined(DuctPart.Section.round(0.3048), 1, 50.8).lossDb(2))
                .isCloseTo(4.10, within(0.02));
    }

    @Test
    void aDiffuserGivesLongsPrintedRow() {
        near(FlowNoise.terminal(0.372, 0.147, 12.45)::db, 0.6, 33, 32, 29, 23, 15, 4);
    }

    @Test
    void aDamperFollowsNebb() {
        near(
                FlowNoise.damper(new DuctPart.Section(0.4, 0.3, false), 0.5 / 0.12, 50)::db,
                0.2,
                44.9,
                44.7,
                44.5,
                44.3,
                44.1,
                37.3,
                29.5,
                21.7);
    }

    @Test
    void aRectangularWallGivesAshraesTable29() {
        near(Radiation.wall(new DuctPart.Section(0.305, 0.305, false))::lossDb, 0.3, 21, 24, 27, 30, 33, 36, 41, 45);
    }

    @Test
    void breakOutGrowsWithTheWallsAreaButNeverExceedsWhatEnters() {
        DuctPart.Section duct = new DuctPart.Section(0.305, 0.305, false);
        Octaves wall = Octaves.ofLossDb(octave -> 30);
        assertThat(Radiation.breakOut(duct, 6.1, wall, Octaves.ALL).db(0)).isCloseTo(-30 + 19.0, within(0.1));
        assertThat(Radiation.breakOut(duct, 6100, wall, Octaves.ALL).db(0)).isZero();
    }

    @Test
    void halvingTheSectionReflectsHalfADecibel() {
        near(
                Attenuation.changeOfSection(
                        new DuctPart.Section(0.4, 0.2, false), new DuctPart.Section(0.2, 0.2, false))::lossDb,
                0.05,
                0.5,
                0.5,
                0.5,
                0.5,
                0.5,
                0.5,
                0.5,
                0.5);
    }

    @Test
    void aFlexibleDuctGoesThroughItsTable() {
        near(Attenuation.linedFlexible(DuctPart.Section.round(0.2), 1.8)::lossDb, 0.01, 4, 6, 11, 17, 19, 19, 12);
        near(Attenuation.linedFlexible(DuctPart.Section.round(0.2), 9)::lossDb, 0.01, 6, 8, 16, 25, 28, 28, 18);
    }

    @Test
    void fasterAirIsNeverQuieterAndNoElementAmplifies() {
        Random random = new Random(15);
        for (int trial = 0; trial < 500; trial++) {
            double widthM = 0.06 + 2 * random.nextDouble();
            DuctPart.Section section = random.nextBoolean()
                    ? DuctPart.Section.round(widthM)
                    : new DuctPart.Section(widthM, 0.03 + random.nextDouble(), false);
            double speed = 0.5 + 15 * random.nextDouble();
            double lengthM = 30 * random.nextDouble();
            for (DoubleFunction<Octaves> noise : List.<DoubleFunction<Octaves>>of(
                    each -> FlowNoise.straight(section.areaM2(), each),
                    each -> FlowNoise.bend(section.diameterM(), each),
                    each -> FlowNoise.damper(section, each, 30))) {
                assertThat(noise.apply(1.1 * speed).dbA())
                        .isGreaterThan(noise.apply(speed).dbA());
            }
            for (Octaves passing : List.of(
                    Attenuation.straight(section, lengthM),
                    Attenuation.lined(section, lengthM, 100 * random.nextDouble()),
                    Attenuation.linedFlexible(section, lengthM),
                    Attenuation.endReflection(section),
                    Attenuation.bend(section, Attenuation.Bend.SHARP, 6 * lengthM))) {
                assertThat(IntStream.range(0, Octaves.COUNT).mapToDouble(passing::lossDb))
                        .allMatch(db -> db >= 0 && db <= 40.001);
            }
        }
    }

    private static void near(IntToDoubleFunction db, double toleranceDb, double... expected) {
        assertThat(IntStream.range(0, expected.length).mapToDouble(db).toArray())
                .containsExactly(expected, within(toleranceDb));
    }
}
