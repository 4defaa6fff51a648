package org.raincheck.report.schedule;

import static org.raincheck.report.schedule.ScheduleColumn.level;
import static org.raincheck.report.schedule.ScheduleColumn.number;
import static org.raincheck.report.schedule.ScheduleColumn.text;
import static org.raincheck.report.schedule.ScheduleColumn.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.raincheck.assessment.RainSurface;
import org.raincheck.assessment.Rating;
import org.raincheck.assessment.RoomResult;
import org.raincheck.construction.Basis;
import org.raincheck.noise.NoiseKind;

/** The schedule with one row for each room. */
public final class RoomSchedule {
    public static final List<ScheduleColumn<RoomResult>> COLUMNS = columns();

    private RoomSchedule() {}

    /** The column with this key. */
    public static ScheduleColumn<RoomResult> column(String key) {
        for (ScheduleColumn<RoomResult> column : COLUMNS) {
            if (column.key().equals(key)) {
                return column;
            }
        }
        throw new IllegalArgumentException("The room schedule has no column " + key);
    }

    private static List<ScheduleColumn<RoomResult>> columns() {
        List<ScheduleColumn<RoomResult>> columns = new ArrayList<>();
        columns.add(text("name", "Room", row -> row.room().identity().name()));
        columns.add(text("longName", "Long name", row -> row.room().identity().longName()));
        columns.add(text("storey", "Storey", row -> row.room().storey().name()));
        columns.add(text("use", "Use", row -> row.acoustics().use().value()));
        columns.add(verdict("verdict", "Verdict", RoomResult::verdict));
        for (NoiseKind kind : NoiseKind.values()) {
            addRating(columns, kind.id(), kind.title(), row -> row.rating(kind));
            columns.addAll(ownColumns(kind));
        }
        columns.add(
                number("floorAreaM2", "Floor area", "m²", 2, row -> row.room().floorAreaM2()));
        columns.add(number("volumeM3", "Volume", "m³", 2, row -> row.room().drawnVolumeM3()));
        columns.add(number(
                "reverberationTimeS",
                "Reverberation time",
                "s",
                2,
                row -> row.acoustics().reverberationTimeS().value()));
        columns.add(number("roofPlanAreaM2", "Roof plan area", "m²", 2, row -> Rooms.roofPlanAreaM2(row.room())));
        columns.add(number("glazedPlanAreaM2", "Glazed plan area", "m²", 2, row -> Rooms.glazedPlanAreaM2(row.room())));
        columns.add(level(
                "allowedIntensityDbA",
                "Allowed roof intensity",
                row -> row.rain().allowedIntensityDbA()));
        columns.add(text(
                "useOrigin", "Use from", row -> row.acoustics().use().origin().phrase()));
        columns.add(text(
                "reverberationTimeOrigin",
                "Reverberation time from",
                row -> row.acoustics().reverberationTimeS().origin().phrase()));
        for (NoiseKind kind : NoiseKind.values()) {
            addNotes(columns, kind.id(), kind.title(), row -> row.rating(kind));
        }
        columns.add(text("globalId", "GlobalId", row -> row.room().identity().globalId()));
        columns.add(text(
                "decidingNoise", "Deciding noise", row -> row.deciding().kind().id()));
        for (NoiseKind kind : NoiseKind.values()) {
            columns.add(level(
                    kind.id() + "QuietestDbA",
                    kind.title() + ", quietest reading",
                    row -> row.rating(kind).quietestDbA()));
            columns.add(level(
                    kind.id() + "LoudestDbA",
                    kind.title() + ", loudest reading",
                    row -> row.rating(kind).loudestDbA()));
        }
        columns.add(verdict(
                "verdictWithoutProposals",
                "Without proposals",
                row -> row.withoutProposals().verdict()));
        columns.add(text("proposals", "Proposals", row -> String.join(" ", row.proposals())));
        columns.add(text("contradictions", "Stated against the model", row -> String.join(" ", row.contradictions())));
        columns.addAll(HearingColumns.all());
        columns.add(DuctSchedules.share());
        return List.copyOf(columns);
    }

    private static List<ScheduleColumn<RoomResult>> ownColumns(NoiseKind kind) {
        return switch (kind) {
            case RAIN -> List.of(text("rainValidated", "Rain model validated", RoomSchedule::validated));
            case EQUIPMENT ->
                List.of(
                        text(
                                "equipmentDescriptor",
                                "Equipment descriptor",
                                row -> row.equipment().descriptor()),
                        level(
                                "equipmentNormalizedLevelDbA",
                                "Equipment level, normalized",
                                row -> row.equipment().normalizedLevelDbA()));
        };
    }

    private static void addRating(
            List<ScheduleColumn<RoomResult>> columns, String key, String title, Function<RoomResult, Rating> rating) {
        columns.add(verdict(
                key + "Verdict", title + " verdict", row -> rating.apply(row).verdict()));
        columns.add(level(
                key + "LevelDbA", title + " level", row -> rating.apply(row).levelDbA()));
        columns.add(level(
                key + "LimitDbA", title + " limit", row -> rating.apply(row).limitDbA()));
        columns.add(level(
                key + "MarginDb", title + " margin", row -> rating.apply(row).marginDb()));
        columns.add(level(
                key + "UncertaintyDb",
                title + " uncertainty",
                row -> rating.apply(row).uncertaintyDb()));
        columns.add(text(
                key + "Basis", title + " basis", row -> id(rating.apply(row).basis())));
    }

    private static void addNotes(
            List<ScheduleColumn<RoomResult>> columns, String key, String title, Function<RoomResult, Rating> rating) {
        columns.add(text(
                key + "LimitSource",
                title + " limit source",
                row -> rating.apply(row).limitSource()));
        columns.add(
                text(key + "Reason", title + " remark", row -> rating.apply(row).reason()));
    }

    private static String validated(RoomResult room) {
        for (RainSurface surface : room.rain().surfaces()) {
            if (!surface.noise().validated()) {
                return "no";
            }
        }
        return room.rain().surfaces().isEmpty() ? "" : "yes";
    }

    private static String id(@Nullable Basis basis) {
        return basis == null ? "" : basis.id();
    }
}
