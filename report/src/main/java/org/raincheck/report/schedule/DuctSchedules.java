package org.raincheck.report.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.DuctNoise;
import org.raincheck.assessment.DuctSheet;
import org.raincheck.assessment.RoomResult;
import org.raincheck.building.Identity;
import org.raincheck.spectrum.Octaves;

/** The ventilation's schedules: each room's terminals, and its calculation element by element. */
final class DuctSchedules {
    private record Line(DuctSheet sheet, DuctSheet.Row row) {}

    private DuctSchedules() {}

    /** None for a building without ventilation. */
    static List<Schedule<?>> of(Assessment assessment) {
        return assessment.rooms().stream().allMatch(room -> room.equipment().ducts() == null)
                ? List.of()
                : List.of(terminals(assessment), sheets(assessment));
    }

    static ScheduleColumn<RoomResult> share() {
        return ScheduleColumn.level(
                "ductBorneDbA",
                "Equipment, ventilation's share",
                room -> ducts(room).map(DuctNoise::levelDbA).orElse(null));
    }

    private static Optional<DuctNoise> ducts(RoomResult room) {
        return Optional.ofNullable(room.equipment().ducts());
    }

    private static Schedule<Schedules.InRoom<DuctNoise.Terminal>> terminals(Assessment assessment) {
        return Schedules.byRoom(
                "Terminals",
                assessment,
                room -> ducts(room).map(DuctNoise::terminals).orElse(List.of()),
                List.of(
                        ScheduleColumn.text(
                                "name", "Terminal", row -> row.item().identity().label()),
                        ScheduleColumn.text(
                                "system", "System", row -> row.item().system()),
                        ScheduleColumn.text(
                                "fan",
                                "Fan",
                                row -> Optional.ofNullable(row.item().fan())
                                        .map(Identity::label)
                                        .orElse("")),
                        ScheduleColumn.number(
                                "airFlowLPerS",
                                "Air flow",
                                "l/s",
                                1,
                                row -> row.item().airFlowLPerS()),
                        ScheduleColumn.text(
                                "globalId",
                                "GlobalId",
                                row -> row.item().identity().globalId())));
    }

    private static Schedule<Schedules.InRoom<Line>> sheets(Assessment assessment) {
        List<ScheduleColumn<Schedules.InRoom<Line>>> columns = new ArrayList<>(List.of(
                ScheduleColumn.text(
                        "system", "System", line -> line.item().sheet().system()),
                ScheduleColumn.text("name", "Element", line -> line.item().row().name()),
                ScheduleColumn.text(
                        "detail", "Size and air", line -> line.item().row().detail()),
                ScheduleColumn.text(
                        "quantity",
                        "Quantity",
                        line -> line.item().row().quantity().label())));
        IntStream.range(0, Octaves.COUNT)
                .forEach(octave -> columns.add(ScheduleColumn.level(
                        "at" + Octaves.NOMINAL_HZ.get(octave) + "HzDb",
                        Octaves.NOMINAL_HZ.get(octave) + " Hz",
                        line -> line.item().row().db(octave))));
        columns.add(ScheduleColumn.level(
                "totalDbA", "Total", line -> line.item().row().dbA()));
        columns.add(
                ScheduleColumn.text("basis", "Basis", line -> line.item().row().estimated() ? "estimated" : ""));
        columns.add(ScheduleColumn.text(
                "globalId",
                "GlobalId",
                line -> Optional.ofNullable(line.item().row().element())
                        .map(Identity::globalId)
                        .orElse("")));
        return Schedules.byRoom(
                "Ducts",
                assessment,
                room -> ducts(room).stream()
                        .flatMap(ducts -> ducts.sheets().get().stream())
                        .flatMap(sheet -> sheet.rows().stream().map(row -> new Line(sheet, row)))
                        .toList(),
                columns);
    }
}
