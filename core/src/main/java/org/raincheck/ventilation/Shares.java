package org.raincheck.ventilation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.raincheck.assessment.DuctNoise;
import org.raincheck.assessment.EquipmentResult;
import org.raincheck.assessment.SourceSummary;
import org.raincheck.building.Identity;
import org.raincheck.building.Room;
import org.raincheck.spectrum.Decibels;

/** Lists a room's systems among its sources, and its terminals. */
final class Shares {
    static final String WITHOUT_FAN = "air-terminal";
    private static final String WITH_FAN = "ventilation";

    private Shares() {}

    static List<EquipmentResult.Contribution> contributions(DuctSite site, int room, RoomSound sound) {
        Map<List<Object>, List<Emission>> systems = sound.emissions.stream()
                .collect(Collectors.groupingBy(
                        emission -> DuctSheets.group(emission.system()), LinkedHashMap::new, Collectors.toList()));
        List<EquipmentResult.Contribution> shares = new ArrayList<>();
        for (List<Emission> own : systems.values()) {
            Map<String, Double> paths = new TreeMap<>();
            own.forEach(emission -> paths.merge(
                    emission.path(),
                    emission.power().likeliest().times(sound.gain(emission)).aWeighted(),
                    Double::sum));
            double level = Math.max(
                    1, paths.values().stream().mapToDouble(path -> path).sum());
            shares.add(new EquipmentResult.Contribution(
                    summary(site, room, own.get(0)),
                    Decibels.ofRatio(level),
                    paths.entrySet().stream()
                            .filter(path -> path.getValue() >= 1)
                            .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                            .map(path -> new EquipmentResult.Path(path.getKey(), Decibels.ofRatio(path.getValue())))
                            .toList()));
        }
        return shares;
    }

    static List<DuctNoise.Terminal> terminals(DuctSite site, RoomSound sound) {
        return sound.emissions.stream()
                .filter(emission -> emission.origin() == Emission.Origin.OWN)
                .map(emission -> {
                    Node node = emission.node();
                    int fan = emission.system().fan;
                    return new DuctNoise.Terminal(
                            node.part.identity(),
                            emission.system().name(),
                            fan < 0 ? null : site.part(fan).identity(),
                            site.rules.isAdded(node.index) ? null : 1000 * node.outletM3S.likeliest());
                })
                .toList();
    }

    /** A system bears its fan's GlobalId, so that an edit to it reaches the fan. */
    private static SourceSummary summary(DuctSite site, int room, Emission emission) {
        DuctSystem system = emission.system();
        Room own = site.room(room).room();
        int part = system.fan < 0 ? emission.node().index : system.fan;
        Identity source = site.part(part).identity();
        if (system.fan < 0) {
            Identity listed = site.rules.isAdded(part)
                    ? new Identity(-1, source.entityNumber(), "", source.name(), "", "", "")
                    : source;
            return new SourceSummary(
                    listed,
                    WITHOUT_FAN,
                    own.storey().name(),
                    site.graph.centre(part),
                    own.identity(),
                    null,
                    emission.node().data.soundPower == null ? null : "its stated sound power",
                    null,
                    null);
        }
        return new SourceSummary(
                new Identity(
                        source.fileIndex(),
                        source.entityNumber(),
                        source.globalId(),
                        system.label(),
                        "",
                        source.typeName(),
                        source.ifcClass()),
                WITH_FAN,
                own.storey().name(),
                site.graph.centre(part),
                null,
                null,
                site.rules.data.get(part).ductPower == null ? null : "its stated power into the duct",
                null,
                null);
    }
}
