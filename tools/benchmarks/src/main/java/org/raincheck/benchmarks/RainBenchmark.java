package org.raincheck.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.raincheck.construction.Catalogue;
import org.raincheck.construction.Construction;
import org.raincheck.construction.NamedConstruction;
import org.raincheck.noise.RoofNoise;
import org.raincheck.rain.Exposure;
import org.raincheck.rain.RainCalculator;
import org.raincheck.rain.RainOptions;
import org.raincheck.rain.layered.BandIntegral;
import org.raincheck.rain.response.PointResponse;

/** The cost of a stack's response, and of using it again. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class RainBenchmark {
    private static final Exposure FLAT = new Exposure(0, 0);

    /** Membrane, mineral wool board, steel deck, void, mineral wool and plasterboard: two of them Biot layers. */
    private final Construction sixLayers = Catalogue.standard()
            .construction("membrane-wool-steel-deck")
            .withBelow(Catalogue.standard()
                    .construction("plasterboard-ceiling-absorber")
                    .layers());

    private final List<NamedConstruction> catalogue = Catalogue.standard().constructions();
    private final RainCalculator calculator = new RainCalculator(RainOptions.DEFAULT);

    public RainBenchmark() {}

    /** At the tolerance that every prediction uses, whose convergence the validation page shows. */
    @Benchmark
    public PointResponse sixLayersByTransferMatrices() {
        return BandIntegral.of(sixLayers, BandIntegral.TOLERANCE);
    }

    @Benchmark
    public RoofNoise sixLayersForAnotherRoom() {
        return calculator.predict(sixLayers, FLAT);
    }

    @Benchmark
    public double wholeCatalogue() {
        return predictCatalogue();
    }

    /** What a check pays: the first call in a new JVM. */
    @Benchmark
    @BenchmarkMode(Mode.SingleShotTime)
    @Warmup(iterations = 0)
    @Measurement(iterations = 1)
    @Fork(5)
    public double wholeCatalogueCold() {
        return predictCatalogue();
    }

    private double predictCatalogue() {
        RainCalculator fresh = new RainCalculator(RainOptions.DEFAULT);
        double sum = 0;
        for (NamedConstruction entry : catalogue) {
            sum += fresh.predict(entry.construction(), FLAT).intensity().rainDbA();
        }
        return sum;
    }
}
