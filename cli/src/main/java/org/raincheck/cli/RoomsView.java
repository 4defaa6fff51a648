package org.raincheck.cli;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.Rating;
import org.raincheck.assessment.Remedy;
import org.raincheck.assessment.RoomResult;
import org.raincheck.assessment.Verdict;
import org.raincheck.base.Numbers;
import org.raincheck.base.Origin;
import org.raincheck.construction.Basis;
import org.raincheck.noise.NoiseKind;
import org.raincheck.text.Words;

/** The table of rooms that a person reads: the worst first, then what would mend them. */
final class RoomsView {
    private static final int NAME_WIDTH = 28;
    private static final int CAUSE_WIDTH = 44;
    private static final int CAUSE_WIDTH_BESIDE_EQUIPMENT = 28;
    private static final int ADVICE_WIDTH = 70;
    private static final int ADVISED_ROOMS = 10;

    private final Assessment assessment;
    private final List<RoomResult> rooms;
    private final boolean withEquipment;

    RoomsView(Assessment assessment) {
        this.assessment = assessment;
        this.rooms = assessment.rooms().stream().sorted(Assessment.WORST_FIRST).toList();
        this.withEquipment = !assessment.sources().isEmpty();
    }

    void printTable(boolean coloured, PrintStream out) {
        if (rooms.isEmpty()) {
            return;
        }
        List<String> headings = new ArrayList<>(List.of("Verdict", "Room", "Use", ">Rain", ">Limit"));
        headings.addAll(withEquipment ? List.of(">Equipment", ">Limit", "Cause") : List.of("Cause"));
        TextTable table = new TextTable(headings.toArray(String[]::new));
        rooms.forEach(room -> table.add(cells(room)));
        List<String> lines = table.lines();
        out.println(lines.get(0));
        for (int row = 0; row < rooms.size(); row++) {
            out.println(coloured ? colour(lines.get(row + 1), rooms.get(row).verdict()) : lines.get(row + 1));
        }
        out.println();
        out.println(
                "Levels in dB(A); + is how much louder the room may be; ? marks a use or a build-up that was guessed.");
        out.println();
    }

    /** The smallest remedy for each of the worst rooms, or with {@code all} every remedy for every room. */
    void printAdvice(boolean all, PrintStream out) {
        List<RoomResult> inNeed = rooms.stream().filter(RoomResult::needsAdvice).toList();
        TextTable table = new TextTable("Room", "What would help", ">New level", "Then");
        for (RoomResult room : all ? inNeed : inNeed.subList(0, Math.min(ADVISED_ROOMS, inNeed.size()))) {
            List<Remedy> remedies = assessment.advice(room);
            for (Remedy remedy : all ? remedies : firstForEachNoise(remedies)) {
                List<String> words = Words.wrap(remedy.description(), ADVICE_WIDTH);
                table.add(
                        shortened(room.room().identity().label(), NAME_WIDTH),
                        words.get(0),
                        Numbers.fixed(remedy.levelDbA(), 1),
                        remedy.verdict().name());
                words.subList(1, words.size()).forEach(rest -> table.add("", "  " + rest));
            }
        }
        List<String> lines = table.lines();
        if (lines.size() > 1) {
            lines.forEach(out::println);
            out.println(all ? "" : "--details lists every remedy for every room.\n");
        }
    }

    private static List<Remedy> firstForEachNoise(List<Remedy> remedies) {
        Map<NoiseKind, Remedy> first = new LinkedHashMap<>();
        remedies.forEach(remedy -> first.putIfAbsent(remedy.noise(), remedy));
        return List.copyOf(first.values());
    }

    private String[] cells(RoomResult room) {
        List<String> cells = new ArrayList<>(List.of(
                room.verdict().name(),
                shortened(room.room().identity().label(), NAME_WIDTH),
                room.acoustics().use().value() + (room.acoustics().use().origin() == Origin.ASSUMED ? "?" : "")));
        cells.addAll(levelAndLimit(room.rain().rating()));
        cells.addAll(withEquipment ? levelAndLimit(room.equipment().rating()) : List.of());
        cells.add(cause(room));
        return cells.toArray(String[]::new);
    }

    private static List<String> levelAndLimit(Rating rating) {
        Double uncertaintyDb = rating.uncertaintyDb();
        String rise = rating.levelDbA() == null || uncertaintyDb == null ? "" : " +" + Numbers.fixed(uncertaintyDb, 1);
        return List.of(
                level(rating.levelDbA()) + rise + " ".repeat(Math.max(0, 6 - rise.length())), level(rating.limitDbA()));
    }

    private static String level(@Nullable Double dbA) {
        return dbA == null ? "-" : Numbers.fixed(dbA, 1);
    }

    private String cause(RoomResult room) {
        Rating rain = room.rain().rating();
        boolean fromEquipment = room.deciding().kind() == NoiseKind.EQUIPMENT;
        Rating worse = room.deciding().rating();
        if (!worse.reason().isEmpty()) {
            boolean hidesRain = fromEquipment && (rain.verdict() == Verdict.PASS || rain.verdict() == Verdict.MARGINAL);
            return worse.reason()
                    + (hidesRain ? " (rain: " + rain.verdict().label().toLowerCase(Locale.ROOT) + ")" : "");
        }
        String loudest = room.deciding().loudestCause();
        return shortened(loudest, withEquipment ? CAUSE_WIDTH_BESIDE_EQUIPMENT : CAUSE_WIDTH)
                + (worse.basis() == Basis.ASSUMED ? "?" : "");
    }

    private static String shortened(String text, int width) {
        return text.codePointCount(0, text.length()) <= width
                ? text
                : text.substring(0, text.offsetByCodePoints(0, width - 1)) + "…";
    }

    private static String colour(String line, Verdict verdict) {
        String code = switch (verdict) {
            case FAIL -> "1;31";
            case NOT_ASSESSED -> "35";
            case MARGINAL -> "33";
            case PASS -> "32";
            case NOT_APPLICABLE -> "2";
        };
        return "\033[" + code + "m" + verdict.name() + "\033[0m"
                + line.substring(verdict.name().length());
    }
}
