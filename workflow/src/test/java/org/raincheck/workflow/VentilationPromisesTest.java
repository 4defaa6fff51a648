package org.raincheck.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.raincheck.assessment.Question;
import org.raincheck.assessment.Rating;
import org.raincheck.assessment.Verdict;
import org.raincheck.building.DuctNetwork;
import org.raincheck.building.Identity;
import org.raincheck.fixtures.Checkout;
import org.raincheck.fixtures.model.DuctRun;
import org.raincheck.fixtures.model.Part;
import org.raincheck.fixtures.model.Schema;
import org.raincheck.fixtures.model.Solid;
import org.raincheck.noise.NoiseKind;

/** On random networks, the questions and the specification keep their promises, and geometry joins what ports do. */
class VentilationPromisesTest {
    private static final List<String> CRITERIA = List.of("bb93-new", "din-4109", "france-schools", "nr-30");
    private static final int MOST_QUESTIONS = 12;

    @TempDir
    Path folder;

    private Path model(int seed) {
        Random random = new Random(seed);
        DuctedRoom room = DuctedRoom.create();
        room.box()
                .model()
                .schema(Schema.values()[seed % Schema.values().length])
                .rotated(360 * random.nextDouble());
        if (random.nextBoolean()) {
            room.box().space().body(Solid.box(0, 0, 0, 8, 7, 2.3));
        }
        if (random.nextBoolean()) {
            room.fan().input("DuctPowerDbA", 30 + random.nextInt(50));
        }
        if (random.nextInt(3) == 0) {
            room.box()
                    .level()
                    .pump("Pump", Solid.box(1, 1, 0, 0.2, 0.2, 0.2))
                    .input("StructureBorne", false)
                    .input("AirbornePowerDbA", 25 + random.nextInt(15));
        }
        DuctRun run = random.nextBoolean()
                ? room.supply().round(0.315)
                : room.supply().rectangular(0.4, 0.25);
        run = random.nextBoolean()
                ? run.silencer(1.2, 0, 0)
                : run.duct(0.2, 0, 0).duct(1, 0, 0);
        run = random.nextBoolean() ? run.damper(0.3, 0, 0) : run;
        for (int branch = random.nextInt(3); branch >= 0; branch--) {
            run = run.toJunction(2, 0, 0);
            DuctRun side = run.round(0.16);
            Part terminal = (random.nextBoolean() ? side.flexible(0, 1, 0) : side)
                    .toBend(0, 1, 0)
                    .toTerminal("Diffuser " + branch, 0, 0, -0.3);
            if (random.nextBoolean()) {
                terminal.property("Pset_AirTerminalOccurrence", "AirFlowRate", 0.02 + 0.05 * random.nextDouble());
            }
        }
        DuctRun end = run.toBend(1, 0, 0);
        if (random.nextBoolean()) {
            end.duct(0, -1, 0);
        } else {
            end.toTerminal("Grille", 0, -1, 0).input("SoundPowerDbA", 25);
        }
        return room.box().model().write(folder.resolve("box.ifc"));
    }

    private static IntStream seeds() {
        return IntStream.range(0, 16);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyAnswerAndTheSpecificationDoWhatTheySay(int seed) {
        Promises promises = new Promises(
                Checks.open(model(seed)),
                NoiseKind.EQUIPMENT,
                "version: 1\nequipmentCriteria: " + CRITERIA.get(seed % CRITERIA.size()) + "\n");
        for (int asked = 0; asked < MOST_QUESTIONS; asked++) {
            promises.everyUndecidedRoomHasAQuestion();
            promises.everyAnswerStaysInTheRangeAndHasItsOutcome();
            promises.theSpecificationMendsEveryRoomOrSaysWhy();
            if (promises.questions().isEmpty()) {
                break;
            }
            List<Question.Option> options = promises.questions().get(0).options();
            promises = promises.after(
                    options.get(seed % 3 == 0 ? options.size() / 2 : 0).edits());
        }
        assertThat(promises.assessment().rooms().get(0).equipment().rating().verdict())
                .isNotEqualTo(Verdict.NOT_ASSESSED);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theRangeIsTheSameWithoutPorts(int seed) throws IOException {
        Path model = model(seed);
        Rating ported =
                Checks.assess(Checks.open(model), "").rooms().get(0).equipment().rating();
        Rating joined = Checks.assess(Checks.open(DuctedRoom.withoutPorts(model, folder)), "")
                .rooms()
                .get(0)
                .equipment()
                .rating();
        assertThat(new double[] {joined.quietestDbA(), joined.levelDbA(), joined.loudestDbA()})
                .containsExactly(
                        new double[] {ported.quietestDbA(), ported.levelDbA(), ported.loudestDbA()}, within(0.5));
    }

    /** Its sensors sit beside the joints, with ports on both ducts. To the air, those two ducts are joined directly. */
    @Test
    void geometryFindsTheConnectionsThatThePortsOfAPublicModelState() throws IOException {
        Path model = Checkout.shared("models/mep-dds-ventilation.ifc");
        DuctNetwork ported = Checks.open(model).building().ducts();
        Set<Set<String>> stated = pairs(ported);
        Set<Set<String>> found = pairs(
                Checks.open(DuctedRoom.withoutPorts(model, folder)).building().ducts());
        assertThat(ported.links()).hasSize(93);
        assertThat(stated).containsAll(found);
        assertThat(found.size()).isGreaterThanOrEqualTo((int) Math.ceil(0.9 * stated.size()));
    }

    private static Set<Set<String>> pairs(DuctNetwork network) {
        Map<Object, Set<String>> joints = new HashMap<>();
        for (DuctNetwork.Link link : network.links()) {
            Map<Boolean, List<Identity>> ends = Stream.of(link.from(), link.to())
                    .map(part -> network.parts().get(part).identity())
                    .collect(Collectors.partitioningBy(part -> part.ifcClass().equals("IfcSensor")));
            Set<String> joint = joints.computeIfAbsent(
                    ends.get(true).isEmpty() ? link : ends.get(true).get(0), unused -> new HashSet<>());
            ends.get(false).forEach(part -> joint.add(part.globalId()));
        }
        return new HashSet<>(joints.values());
    }
}
