package org.raincheck.report.schedule;

import static org.raincheck.report.schedule.ScheduleColumn.level;
import static org.raincheck.report.schedule.ScheduleColumn.number;
import static org.raincheck.report.schedule.ScheduleColumn.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.raincheck.assembly.Assembly;
import org.raincheck.construction.Layer;
import org.raincheck.noise.RoofNoise;

/** The schedules of assemblies and of their layers. */
final class AssemblySchedules {
    record LayerRow(AssemblyUse use, int index) {
        Layer layer() {
            return use.assembly().construction().layers().get(index);
        }

        Assembly.LayerOrigin origin() {
            return use.origin(index);
        }
    }

    private AssemblySchedules() {}

    static Schedule<AssemblyUse> assemblies(AssemblyUses assemblies) {
        return new Schedule<>(
                "Assemblies",
                List.of(
                        text("id", "Ref.", AssemblyUse::id),
                        text("name", "Assembly", row -> row.assembly().name()),
                        text(
                                "construction",
                                "Layers, outside first [mm]",
                                row -> row.assembly().construction().text()),
                        text("basis", "Basis", row -> row.assembly().basis().id()),
                        number("massKgM2", "Mass", "kg/m²", 1, AssemblyUse::massKgM2),
                        number("areaM2", "Wetted area", "m²", 2, AssemblyUse::areaM2),
                        level("intensityDbA", "Highest intensity LIA", AssemblyUse::intensityDbA),
                        level("uncertaintyDb", "Uncertainty", ofNoise(RoofNoise::uncertaintyDb)),
                        text("family", "Family", ofNoise(RoofNoise::family)),
                        text("validated", "Family validated", ofNoise(noise -> noise.validated() ? "yes" : "no")),
                        text("warnings", "Warnings", row -> String.join(" ", row.warnings()))),
                assemblies.all());
    }

    static Schedule<LayerRow> layers(AssemblyUses assemblies) {
        List<LayerRow> rows = new ArrayList<>();
        for (AssemblyUse use : assemblies.all()) {
            for (int index = 0; index < use.assembly().construction().layers().size(); index++) {
                rows.add(new LayerRow(use, index));
            }
        }
        return new Schedule<>(
                "Layers",
                List.of(
                        text("assemblyId", "Ref.", row -> row.use().id()),
                        text("assembly", "Assembly", row -> row.use().assembly().name()),
                        number("position", "From outside", "", 0, row -> row.index() + 1.0),
                        text(
                                "material",
                                "Material",
                                row -> row.layer().material().name()),
                        number(
                                "thicknessMm",
                                "Thickness",
                                "mm",
                                2,
                                row -> row.layer().thicknessM() * 1000),
                        number(
                                "densityKgM3",
                                "Density",
                                "kg/m³",
                                0,
                                row -> row.layer().material().densityKgM3()),
                        text(
                                "modelName",
                                "Name in the model",
                                row -> row.origin().modelName()),
                        text(
                                "materialOrigin",
                                "Material from",
                                row -> row.origin().material().phrase()),
                        text(
                                "thicknessOrigin",
                                "Thickness from",
                                row -> row.origin().thickness().phrase()),
                        text("note", "Note", row -> row.origin().note()),
                        text(
                                "source",
                                "Material constants from",
                                row -> row.layer().material().source())),
                rows);
    }

    private static ScheduleColumn.Cell<AssemblyUse> ofNoise(Function<RoofNoise, Object> value) {
        return row -> Optional.ofNullable(row.loudest()).map(value).orElse(null);
    }
}
