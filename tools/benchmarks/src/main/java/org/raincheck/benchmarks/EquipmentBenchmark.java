package org.raincheck.benchmarks;

import static org.raincheck.fixtures.model.MaterialLayer.layer;

import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.raincheck.assembly.AssemblyReader;
import org.raincheck.assessment.RoomAcoustics;
import org.raincheck.base.Origin;
import org.raincheck.base.Progress;
import org.raincheck.base.Sourced;
import org.raincheck.building.Building;
import org.raincheck.construction.Catalogue;
import org.raincheck.equipment.EquipmentAssessor;
import org.raincheck.equipment.EquipmentNoise;
import org.raincheck.equipment.transmission.PropagationCache;
import org.raincheck.fixtures.example.RoomBlock;
import org.raincheck.ifc.IfcBuilding;
import org.raincheck.ifc.geometry.GeometryEngine;
import org.raincheck.ifc.schema.IfcFile;
import org.raincheck.settings.Setting;
import org.raincheck.use.RoomUses;

/**
 * Equipment noise from IFC bytes to verdicts, in a new JVM with the launcher's options and a heap well under 1 GB. The
 * building is one connected block of 1,584 rooms and 5,160 plates, with 200 pumps on different floors.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(
        value = 3,
        jvmArgs = {"-Xmx700m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"})
public class EquipmentBenchmark {
    private static final int STOREYS = 11;
    private static final int ROOMS_ALONG = 12;
    private static final int SOURCES = 200;

    private final byte[] model = model();

    @Param({"sea", "en-12354-5"})
    public String method = "sea";

    public EquipmentBenchmark() {}

    @Benchmark
    public EquipmentNoise fiveThousandPlates() {
        IfcFile file = IfcFile.of("block.ifc", model, Progress.NONE);
        Building building = IfcBuilding.of(List.of(file), GeometryEngine.named("embedded"), Progress.NONE)
                .building();
        Sourced<String> use = new Sourced<>(RoomUses.CLASSROOM, Origin.NAME);
        Sourced<Double> reverberationS = new Sourced<>(0.8, Origin.CRITERIA);
        Setting settings = Setting.group("settings", "Benchmark", Map.of("equipmentMethod", method));
        return EquipmentAssessor.assess(
                building,
                building.rooms().stream()
                        .map(room -> new RoomAcoustics(room, use, reverberationS))
                        .toList(),
                settings,
                false,
                AssemblyReader.from(settings, Catalogue.standard())::readIndoors,
                new PropagationCache(),
                Progress.NONE);
    }

    private static byte[] model() {
        RoomBlock block = new RoomBlock(
                STOREYS,
                ROOMS_ALONG,
                ROOMS_ALONG,
                layer("Concrete", 220),
                layer("Brick", 240),
                layer("Calcium silicate", 175));
        for (int pump = 0; pump < SOURCES; pump++) {
            int room = pump * STOREYS * ROOMS_ALONG * ROOMS_ALONG / SOURCES;
            block.pump(
                            "Pump " + pump,
                            room / (ROOMS_ALONG * ROOMS_ALONG),
                            room / ROOMS_ALONG % ROOMS_ALONG,
                            room % ROOMS_ALONG)
                    .input("Catalogue", "whirlpool")
                    .input("Airborne", false);
        }
        return block.model().bytes();
    }
}
