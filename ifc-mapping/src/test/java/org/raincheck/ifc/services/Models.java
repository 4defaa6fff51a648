package org.raincheck.ifc.services;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.raincheck.assembly.AssemblyReader;
import org.raincheck.assessment.EquipmentResult;
import org.raincheck.assessment.RoomAcoustics;
import org.raincheck.assessment.Verdict;
import org.raincheck.base.Diagnostic;
import org.raincheck.base.Origin;
import org.raincheck.base.Progress;
import org.raincheck.base.Sourced;
import org.raincheck.building.Building;
import org.raincheck.building.Services;
import org.raincheck.construction.Catalogue;
import org.raincheck.equipment.EquipmentAssessor;
import org.raincheck.equipment.EquipmentNoise;
import org.raincheck.equipment.transmission.PropagationCache;
import org.raincheck.fixtures.model.ModelBuilder;
import org.raincheck.ifc.IfcBuilding;
import org.raincheck.ifc.geometry.GeometryEngine;
import org.raincheck.ifc.schema.IfcFile;
import org.raincheck.settings.Setting;
import org.raincheck.use.RoomUses;

/** Reads generated models and assesses their equipment. A room is a classroom unless its name says otherwise. */
final class Models {
    /** The same level in every octave, as a property's text. */
    static String octaves(double db) {
        return Stream.of(63, 125, 250, 500, 1000, 2000, 4000)
                .map(hz -> hz + ":" + db)
                .collect(Collectors.joining("; "));
    }

    private Models() {}

    static Building read(ModelBuilder... models) {
        List<IfcFile> files = Stream.of(models)
                .map(model -> IfcFile.of("model.ifc", model.bytes(), Progress.NONE))
                .toList();
        return IfcBuilding.of(files, GeometryEngine.named("embedded"), Progress.NONE)
                .building();
    }

    /** With its STEP text changed, for what the builder cannot write. */
    static Building read(ModelBuilder model, UnaryOperator<String> edit) {
        byte[] bytes = edit.apply(new String(model.bytes(), StandardCharsets.ISO_8859_1))
                .getBytes(StandardCharsets.ISO_8859_1);
        return IfcBuilding.of(
                        List.of(IfcFile.of("model.ifc", bytes, Progress.NONE)),
                        GeometryEngine.named("embedded"),
                        Progress.NONE)
                .building();
    }

    static Services services(ModelBuilder model) {
        return Objects.requireNonNull(read(model).services());
    }

    /** A rule from its keys and values in turn. */
    static Setting rule(String... keysAndValues) {
        Map<String, String> values = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            values.put(keysAndValues[i], keysAndValues[i + 1]);
        }
        return Setting.group("equipment", "test.yaml", values);
    }

    static Checked check(Building building, Setting... rules) {
        return check(building, Map.of(), rules);
    }

    static Checked check(Building building, Map<String, String> keys, Setting... rules) {
        List<Setting> entries =
                new ArrayList<>(Setting.group("settings", "test.yaml", keys).entries());
        entries.add(new Setting("equipment", "test.yaml", Path.of(""), null, List.of(rules), List.of()));
        return check(building, entries);
    }

    /** From the entries at the top level of the settings. */
    static Checked check(Building building, List<Setting> entries) {
        Setting settings = new Setting("settings", "test.yaml", Path.of(""), null, List.of(), entries);
        RoomUses uses = RoomUses.from(Setting.EMPTY);
        List<RoomAcoustics> rooms = building.rooms().stream()
                .map(room -> new RoomAcoustics(
                        room,
                        new Sourced<>(uses.guess(room.identity().label()).orElse(RoomUses.CLASSROOM), Origin.NAME),
                        new Sourced<>(1.0, Origin.SETTINGS)))
                .toList();
        AssemblyReader assemblies = AssemblyReader.from(settings, Catalogue.standard());
        return new Checked(
                building,
                EquipmentAssessor.assess(
                        building,
                        rooms,
                        settings,
                        false,
                        assemblies::readIndoors,
                        new PropagationCache(),
                        Progress.NONE));
    }

    record Checked(Building building, EquipmentNoise noise) {
        int index(String room) {
            return building.rooms().stream()
                    .map(each -> each.identity().name())
                    .toList()
                    .indexOf(room);
        }

        EquipmentResult in(String room) {
            return noise.rooms().get(index(room));
        }

        Verdict verdict(String room) {
            return in(room).rating().verdict();
        }

        double dbA(String room) {
            return Objects.requireNonNull(in(room).rating().spectrum()).totalDbA();
        }

        List<String> codes() {
            return noise.diagnostics().stream().map(Diagnostic::code).toList();
        }
    }
}
