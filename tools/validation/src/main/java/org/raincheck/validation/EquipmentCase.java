package org.raincheck.validation;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.raincheck.assembly.AssemblyReader;
import org.raincheck.assessment.EquipmentResult;
import org.raincheck.assessment.RoomAcoustics;
import org.raincheck.assessment.SourceSummary;
import org.raincheck.base.Origin;
import org.raincheck.base.Progress;
import org.raincheck.base.Sourced;
import org.raincheck.building.Building;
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

/** A model's equipment noise, with every room a classroom of 0.8 s. */
final class EquipmentCase {
    private final Building building;
    private final EquipmentNoise noise;

    EquipmentCase(ModelBuilder model, Map<String, String> keys) {
        IfcFile file = IfcFile.of("model.ifc", model.bytes(), Progress.NONE);
        building = IfcBuilding.of(List.of(file), GeometryEngine.named("embedded"), Progress.NONE)
                .building();
        Setting settings = Setting.group("settings", "Validation", keys);
        List<RoomAcoustics> rooms = building.rooms().stream()
                .map(room -> new RoomAcoustics(
                        room, new Sourced<>(RoomUses.CLASSROOM, Origin.SETTINGS), new Sourced<>(0.8, Origin.SETTINGS)))
                .toList();
        AssemblyReader assemblies = AssemblyReader.from(settings, Catalogue.standard());
        noise = EquipmentAssessor.assess(
                building, rooms, settings, false, assemblies::readIndoors, new PropagationCache(), Progress.NONE);
    }

    List<String> roomNames() {
        return building.rooms().stream().map(room -> room.identity().label()).toList();
    }

    /** The first whose label starts so. */
    EquipmentResult room(String name) {
        List<String> names = roomNames();
        return noise.rooms()
                .get(names.indexOf(names.stream()
                        .filter(label -> label.startsWith(name))
                        .findFirst()
                        .orElseThrow()));
    }

    double levelDbA(String room) {
        return Objects.requireNonNull(room(room).normalizedLevelDbA());
    }

    List<SourceSummary> sources() {
        return noise.sources();
    }
}
