package org.raincheck.equipment.transmission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.raincheck.equipment.fabric.Fabric;
import org.raincheck.equipment.fabric.Panel;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Decibels;
import org.raincheck.spectrum.Spectrum;

class SeaNetworkTest {
    @Property(tries = 10, seed = "4")
    void allThatIsPutInIsDissipated(@ForAll long seed) {
        Random random = new Random(seed);
        Fabric fabric = Fabrics.block(2, () -> Fabrics.anyLeaf(random));
        EnergyBalance balance = new SeaNetwork(fabric, false).balance();
        Relaxation solver = new Relaxation(
                balance, new int[] {2 * random.nextInt(fabric.panels().size())}, balance.size());

        for (int band = 0; band < Bands.COUNT; band++) {
            solver.advance();
            double dissipated = 0;
            for (int node = 0; node < balance.size(); node++) {
                dissipated += solver.through(node, 0) * balance.dissipated(node, band);
            }
            assertThat(dissipated).isCloseTo(1, within(0.01));
        }
    }

    /** Rooms of equal absorption each get the same part of the other's power, whatever lies between them. */
    @Property(tries = 10, seed = "4")
    void sourceAndReceiverCanChangePlaces(@ForAll long seed) {
        Random random = new Random(seed);
        Fabric fabric = Fabrics.block(2, () -> Fabrics.anyLeaf(random));
        int other = 1 + random.nextInt(7);
        Propagation sea = new Propagation(fabric, Propagation.Method.SEA);

        for (int band = 0; band < Bands.COUNT; band++) {
            assertThat(sea.from(fabric.nodeOfRoom(0)).share(other, band))
                    .isCloseTo(sea.from(fabric.nodeOfRoom(other)).share(0, band), withinPercentage(2));
        }
    }

    @Test
    void theIterationAgreesWithADenseSolution() {
        Random random = new Random(1);
        EnergyBalance balance = new SeaNetwork(Fabrics.block(3, () -> Fabrics.anyLeaf(random)), false).balance();
        Relaxation solver = new Relaxation(balance, new int[] {0}, balance.size());

        for (int band = 0; band < Bands.COUNT; band++) {
            solver.advance();
            RealMatrix matrix = MatrixUtils.createRealIdentityMatrix(balance.size());
            for (int node = 0; node < balance.size(); node++) {
                for (int n = 0; n < balance.neighbours(node).length; n++) {
                    matrix.addToEntry(node, balance.neighbours(node)[n], -balance.weight(node, n, band));
                }
            }
            double[] exact = new LUDecomposition(matrix)
                    .getSolver()
                    .solve(MatrixUtils.createRealIdentityMatrix(balance.size()).getColumnVector(0))
                    .toArray();
            for (int node = 0; node < exact.length; node++) {
                assertThat(Decibels.ofRatio((solver.through(node, 0) + 1e-9) / (exact[node] + 1e-9)))
                        .isCloseTo(0, within(0.2));
            }
        }
    }

    /** Bailhache and Villot, Eq. 6, for a wall that loses 0.5 % and whatever it radiates. */
    @Test
    void aLoneWallRadiatesWhatItsPowerBalanceSays() {
        Panel wall = Panel.heavy(Fabrics.concrete(0.2), 7, 3);
        Fabric fabric = new Fabric(
                List.of(wall),
                List.of(),
                List.of(new Fabric.Radiator(0, 0, 21, Fabrics.BARE)),
                List.of(),
                List.of(Fabrics.BARE.times(1000)));
        int band = Bands.indexOf(1000);
        double radiation = 400 * wall.radiationEfficiency(band) / (2 * Math.PI * 1000 * 440);

        assertThat(new Propagation(fabric, Propagation.Method.SEA).from(0).share(0, band))
                .isCloseTo(radiation / (0.005 + radiation), withinPercentage(1));
    }

    @Test
    void theWaysIntoANeighbourAddUpToItsShare() {
        Transfer transfer =
                new Propagation(Fabrics.block(2, () -> Fabrics.concrete(0.2)), Propagation.Method.SEA).from(0);

        assertThat(transfer.ways(1).stream().mapToDouble(way -> way.share(10)).sum())
                .isCloseTo(transfer.share(1, 10), withinPercentage(1));
    }

    @Test
    void aLargeNetworkIsReciprocalWithinItsLooserTolerance() {
        Random random = new Random(2);
        Fabric fabric = Fabrics.block(6, () -> Fabrics.concrete(0.1 + 0.05 * random.nextInt(4)));
        Propagation sea = new Propagation(fabric, Propagation.Method.SEA);

        for (int other : new int[] {2, 50, 215}) {
            Spectrum there =
                    Spectrum.ofRatios(band -> sea.from(fabric.nodeOfRoom(0)).share(other, band));
            Spectrum back =
                    Spectrum.ofRatios(band -> sea.from(fabric.nodeOfRoom(other)).share(0, band));
            assertThat(there.totalDbA()).isCloseTo(back.totalDbA(), within(0.5));
        }
    }

    /** The links are doors of 2 m² at 15 dB. The whole network, solved with them in it, is the reference. */
    @Property(tries = 10, seed = "19")
    void furtherLinksGiveWhatTheWholeNetworkDoesWithThem(@ForAll long seed) {
        Random random = new Random(seed);
        Fabric fabric = Fabrics.block(3, () -> Fabrics.anyLeaf(random));
        List<Fabric.Link> doors = IntStream.range(1, fabric.roomCount())
                .filter(room -> room % 3 > 0 && random.nextBoolean())
                .mapToObj(room -> new Fabric.Link(room - 1, room, Fabrics.BARE.times(0.063)))
                .toList();
        int node = random.nextInt(fabric.nodeOfRoom(fabric.roomCount()));

        Transfer added =
                new Propagation(fabric, Propagation.Method.SEA).with(doors).from(node);
        Transfer whole = new Propagation(fabric.with(doors), Propagation.Method.SEA).from(node);

        whole.rooms()
                .forEach(room -> assertThat(Decibels.ofRatio(added.absorbed(room, Fabrics.BARE, Fabrics.BARE)
                                / whole.absorbed(room, Fabrics.BARE, Fabrics.BARE)))
                        .isCloseTo(0, within(0.5)));
    }

    /** However small the region, no room is short of more than what flows out of it. */
    @ParameterizedTest
    @ValueSource(ints = {30, 100, 200})
    void whatIsLeftUnsolvedBoundsWhatAnyRoomLacks(int region) {
        Fabric fabric = Fabrics.block(3, () -> Fabrics.concrete(0.2));
        EnergyBalance balance = new SeaNetwork(fabric, false).balance();
        Relaxation part = new Relaxation(balance, new int[] {0}, region);
        Relaxation whole = new Relaxation(balance, new int[] {0}, balance.size());

        for (int band = 0; band < Bands.COUNT; band++) {
            part.advance();
            whole.advance();
            double lacking = 0;
            for (int node = 0; node < balance.size(); node++) {
                lacking += (whole.through(node, 0) - part.through(node, 0)) * balance.dissipated(node, band);
            }
            assertThat((double) part.unsolved().get(0)).isPositive().isCloseTo(lacking, within(0.02));
        }
    }

    @Test
    void anEqualFabricIsNotSolvedAgainForTheSameBuilding() {
        PropagationCache cache = new PropagationCache();

        Transfer first = cache.of(Fabrics.block(1, () -> Fabrics.concrete(0.2)), Propagation.Method.SEA, true)
                .from(0);

        assertThat(cache.of(Fabrics.block(1, () -> Fabrics.concrete(0.2)), Propagation.Method.SEA, true)
                        .from(0))
                .isSameAs(first);
        assertThat(new PropagationCache()
                        .of(Fabrics.block(1, () -> Fabrics.concrete(0.2)), Propagation.Method.SEA, true)
                        .from(0))
                .isNotSameAs(first);
        assertThat(cache.of(Fabrics.block(1, () -> Fabrics.concrete(0.1)), Propagation.Method.SEA, true)
                        .from(0))
                .isNotSameAs(first);
    }
}
