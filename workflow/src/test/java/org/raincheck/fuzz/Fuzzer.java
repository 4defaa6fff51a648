package org.raincheck.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.RoomResult;
import org.raincheck.assessment.Verdict;
import org.raincheck.base.InputException;
import org.raincheck.base.Progress;
import org.raincheck.report.ReportFormat;
import org.raincheck.settings.Setting;
import org.raincheck.workflow.Project;
import org.raincheck.yaml.SettingsFile;

/** Puts changed copies of our own models through the whole check. A seed fully decides its trial. */
final class Fuzzer {
    private static final Duration HANG = Duration.ofMinutes(2);
    private static final List<Mutation> ANY = List.of(Mutation.values());
    private static final List<Mutation> DAMAGE =
            Stream.of(Mutation.values()).filter(kind -> kind.isDamage).toList();

    enum Outcome {
        REFUSED,
        ASSESSED,
        /** A failing room stopped failing through damage, and a diagnostic came with it. */
        QUIETER_WITH_DIAGNOSTIC
    }

    final Map<Outcome, Integer> outcomes = new EnumMap<>(Outcome.class);

    private final Path file;
    /** Makes the rooms of the export cases fail. */
    private final Setting silence;

    private final Specimen school = Specimen.school();
    private final List<Specimen> rooms = Specimen.rooms();
    private final List<Specimen> shapes = Specimen.shapes();
    private final List<Specimen> exports = Specimen.exports();
    private final Map<String, Assessment> sound = new HashMap<>();

    Fuzzer(Path folder) {
        this.file = folder.resolve("model.ifc");
        this.silence = SettingsFile.parse("rooms: [{match: '*', limit: 1}]", folder.resolve("silence.yaml"));
    }

    /** Throws an AssertionError that names the seed and the changes. */
    void trial(long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        Specimen specimen = random.nextInt(40) == 0
                ? school
                : Mutation.pick(Mutation.pick(List.of(rooms, shapes, exports), random), random);
        boolean damageOnly = random.nextInt(3) == 0;
        List<String> records = new ArrayList<>(specimen.records());
        StringBuilder story = new StringBuilder("Seed " + seed + ", " + specimen.name());
        for (int changes = damageOnly ? 1 : 1 + random.nextInt(4); changes > 0; ) {
            int index = random.nextInt(specimen.focus(), records.size());
            Mutation mutation = Mutation.pick(damageOnly ? DAMAGE : ANY, random);
            String changed = mutation.apply(records.get(index), specimen.records(), random);
            if (!changed.equals(records.get(index))) {
                story.append("\n  ")
                        .append(records.set(index, changed))
                        .append(" -> ")
                        .append(changed);
                changes--;
            }
        }
        try {
            Outcome outcome =
                    assertTimeoutPreemptively(HANG, () -> judge(specimen, records, damageOnly, seed % 16 == 0));
            outcomes.merge(outcome, 1, Integer::sum);
        } catch (Throwable failure) {
            throw new AssertionError(story.toString(), failure);
        }
    }

    private Outcome judge(Specimen specimen, List<String> records, boolean damageOnly, boolean inFull)
            throws IOException {
        if (!sound.containsKey(specimen.name())) {
            sound.put(specimen.name(), check(specimen, specimen.records(), false));
        }
        Assessment before = sound.get(specimen.name());
        assertThat(before.count(Verdict.FAIL))
                .as("failing rooms before the change")
                .isPositive();
        Assessment after;
        try {
            after = check(specimen, records, inFull);
        } catch (InputException refusal) {
            return Outcome.REFUSED;
        }
        if (!damageOnly || !stoppedFailing(before, after)) {
            return Outcome.ASSESSED;
        }
        assertThat(after.diagnostics())
                .as("a new diagnostic for a room that no longer fails")
                .anyMatch(found -> !before.diagnostics().contains(found));
        return Outcome.QUIETER_WITH_DIAGNOSTIC;
    }

    private static boolean stoppedFailing(Assessment before, Assessment after) {
        List<String> stillFailing = failing(after);
        return !stillFailing.containsAll(failing(before));
    }

    private static List<String> failing(Assessment assessment) {
        return assessment.rooms().stream()
                .filter(room -> room.verdict() == Verdict.FAIL)
                .map(RoomResult::room)
                .map(room -> room.identity().globalId())
                .toList();
    }

    /** In full, walls are surveyed, advice is worked out, and the results go back into the model. */
    private Assessment check(Specimen specimen, List<String> records, boolean inFull) throws IOException {
        List<Path> files = new ArrayList<>(specimen.companions());
        files.add(Files.write(file, specimen.bytes(records)));
        Project project = Project.open(files, Project.DEFAULT_ENGINE, Progress.NONE);
        Assessment assessment = project.assess(exports.contains(specimen) ? silence : Setting.EMPTY, Progress.NONE);
        ReportFormat.JSON.write(assessment, OutputStream.nullOutputStream());
        if (inFull) {
            ReportFormat.JSON.writeFull(assessment, OutputStream.nullOutputStream());
            project.writeIfc(assessment, file.resolveSibling("results.ifc"), true);
        }
        return assessment;
    }
}
