package org.raincheck.equipment.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.raincheck.building.Appliance;
import org.raincheck.building.Box;
import org.raincheck.building.Identity;
import org.raincheck.building.Point;

class EstimatesTest {
    private static Estimate of(Appliance.Kind kind, double sideM, Appliance.Traits traits, double drainedM2) {
        Box bounds = new Box(new Point(0, 0, 0), new Point(sideM, sideM, sideM));
        return Estimates.of(
                new Appliance(new Identity(0, 1, "id", "", "", "", ""), kind, bounds, List.of(), Map.of(), traits),
                drainedM2);
    }

    @ParameterizedTest
    @EnumSource
    void everyKindHasARangeWithItsBasisAtAnySize(Appliance.Kind kind) {
        for (double sideM : new double[] {0, 0.01, 0.1, 1, 10, 1e4}) {
            Estimate estimate = of(kind, sideM, Appliance.Traits.NONE, 0);
            assertThat(estimate.basis()).isNotBlank();
            for (Sound sound : Sound.values()) {
                assertThat(estimate.of(sound).loudestDbA() - estimate.of(sound).quietestDbA())
                        .isGreaterThanOrEqualTo(15);
            }
        }
    }

    /** A trade table has 54 dB(A) for 4 kW, and Bies and Hansen 73.6, at 1 m; the power lies 8 to 14 dB above that. */
    @Test
    void aPumpsRangeHoldsBothPublishedLevels() {
        PowerRange range = of(Appliance.Kind.PUMP, 0.6, new Appliance.Traits("", 4, 0, 0, 0, Map.of()), 0)
                .airborne();
        assertThat(List.of(54 + 8, 74 + 14))
                .allSatisfy(dbA -> assertThat(dbA).isBetween(range.quietestDbA(), range.loudestDbA()));
        assertThat(range.quietestDbA()).isGreaterThan(45);
    }

    /** VDI 2081-2, Table 1: 16,000 m³/h at 600 Pa gives 84.5 dB(A), and other methods up to 94.3. */
    @Test
    void aFansRangeHoldsTheWorkedExample() {
        PowerRange range = of(Appliance.Kind.FAN, 1, new Appliance.Traits("", 0, 4.44, 600, 0, Map.of()), 0)
                .airborne();
        assertThat(List.of(84, 95))
                .allSatisfy(dbA -> assertThat(dbA).isBetween(range.quietestDbA(), range.loudestDbA()));
    }

    @Test
    void aPowerInTheWrongUnitCannotMakeAPumpQuiet() {
        assertThat(of(Appliance.Kind.PUMP, 0.6, new Appliance.Traits("", 0.004, 0, 0, 0, Map.of()), 0)
                        .airborne()
                        .loudestDbA())
                .isGreaterThanOrEqualTo(80);
    }

    /** 40 mm/h on 180 m² is 2 l/s, and Düker's test rises by 11 dB for ten times the flow. */
    @Test
    void aDownpipeFollowsItsRoofAndItsMaterial() {
        Appliance.Traits plastic = new Appliance.Traits("plastic", 0, 0, 0, 0.11, Map.of());
        assertThat(of(Appliance.Kind.RAINWATER_PIPE, 1, plastic, 180).airborne().likeliestDbA())
                .isEqualTo(56);
        assertThat(of(Appliance.Kind.RAINWATER_PIPE, 1, plastic, 45).airborne().likeliestDbA())
                .isEqualTo(49);
        assertThat(of(Appliance.Kind.RAINWATER_PIPE, 1, new Appliance.Traits("cast-iron", 0, 0, 0, 0.11, Map.of()), 180)
                        .airborne()
                        .likeliestDbA())
                .isEqualTo(49);
    }
}
