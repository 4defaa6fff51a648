package org.raincheck.workflow;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.DuctNoise;
import org.raincheck.assessment.EquipmentResult;
import org.raincheck.assessment.Verdict;
import org.raincheck.fixtures.model.DuctRun;
import org.raincheck.fixtures.model.Level;

/** What the tests of untidy ductwork share. */
abstract class DuctCase {

    static final String LOUD_FAN = "equipment: [{match: Fan, ductPowerDbA: 70}]\n";
    static final String SILENT_FAN = "equipment: [{match: Fan, ductPowerDbA: 0}]\n";
    static final String QUIET_TERMINALS =
            "ventilation: [{match: 'kind:terminal', soundPowerDbA: 0, airFlowLPerS: 5}]\n";
    static final DuctRun.Air SUPPLY = new DuctRun.Air("Supply air", true);

    @TempDir
    Path folder;

    final DuctedRoom room = DuctedRoom.create();
    final Level level = room.box().level();

    static EquipmentResult classroom(Assessment assessment) {
        return assessment.rooms().stream()
                .filter(result -> result.room().identity().name().equals("1"))
                .findFirst()
                .orElseThrow()
                .equipment();
    }

    EquipmentResult result(String settings) {
        return classroom(room.assess(folder, settings));
    }

    Verdict verdict(String settings) {
        return result(settings).rating().verdict();
    }

    List<Double> flowsLPerS(EquipmentResult result) {
        return result.ducts().terminals().stream()
                .map(DuctNoise.Terminal::airFlowLPerS)
                .toList();
    }

    static double terminalPathDbA(EquipmentResult result) {
        return result.sources().stream()
                .flatMap(source -> source.paths().stream())
                .filter(path -> path.description().equals("Fan noise, from the terminals"))
                .findFirst()
                .orElseThrow()
                .levelDbA();
    }
}
