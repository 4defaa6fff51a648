package org.raincheck.report.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.RoomResult;
import org.raincheck.assessment.Verdict;
import org.raincheck.building.Identity;
import org.raincheck.building.RoofPatch;
import org.raincheck.building.Room;
import org.raincheck.report.plan.StoreyPlan;

/** Makes the scene of an assessment. */
final class SceneBuilder {
    /** An attic's roof is also that of the rooms below. Theirs is drawn on top, unless the attic has a verdict. */
    private static final double UNDERNEATH_M = -0.05;

    private static final double PARAPET_M = 0.1;
    private static final double HOME_TURN_RAD = Math.toRadians(28);

    private final Assessment assessment;
    private final List<StoreyPlan> plans;
    private final Places places;
    private final Shapes shapes;
    private final RoofReadings readings;
    private final Callouts callouts;
    private final List<Solid> solids = new ArrayList<>();
    private boolean hasRooflights;
    private boolean hasGuesses;

    SceneBuilder(Assessment assessment) {
        this.assessment = assessment;
        plans = StoreyPlan.of(assessment);
        places = new Places(assessment, plans);
        shapes = new Shapes(places.origin());
        readings = new RoofReadings(assessment);
        callouts = new Callouts(shapes);
    }

    Scene scene() {
        for (int storey = 0; storey < plans.size(); storey++) {
            List<RoomResult> rooms = plans.get(storey).rooms();
            // A plan draws the small and the worst rooms last, where the scene shows what is drawn first.
            for (int index = rooms.size() - 1; index >= 0; index--) {
                addRoom(rooms.get(index), storey);
            }
        }
        solids.addAll(new ServiceSolids(shapes, places).of(assessment));
        List<String> storeys = plans.stream()
                .map(plan -> plan.storey().name().isBlank()
                        ? "Unnamed storey"
                        : plan.storey().name())
                .toList();
        return new Scene(shapes.origin(), storeys, List.copyOf(solids), callouts.chosen(), legend(), homeYawRad());
    }

    private void addRoom(RoomResult result, int storey) {
        Room room = result.room();
        if (room.kind() == Room.Kind.GROSS_VOLUME && result.verdict() == Verdict.NOT_APPLICABLE) {
            return;
        }
        int index = places.room(room.identity());
        double floorM = Places.floorM(room);
        double topM = room.kind() == Room.Kind.OPEN_AIR ? floorM + PARAPET_M : Places.topM(room);
        boolean mereAttic = room.kind() == Room.Kind.ATTIC && result.verdict() == Verdict.NOT_APPLICABLE;
        List<RoofSlab> roofs = new ArrayList<>();
        for (RoofPatch patch : room.patches()) {
            RoofSlab roof = RoofSlab.of(patch, topM, mereAttic || hasVerdict(patch.attic()) ? UNDERNEATH_M : 0);
            if (!roof.rings().isEmpty()) {
                roofs.add(roof);
                addRoof(roof, index, Math.max(storey, places.storey(patch.attic(), storey)));
            }
        }
        List<RoofSlab> borne = room.kind() == Room.Kind.OPEN_AIR ? List.of() : roofs;
        List<double[]> rings = new RoomWalls(shapes, floorM, topM, borne).rings(room.outline());
        if (!rings.isEmpty()) {
            Solid.Subject subject = new Solid.Subject(index, null, "");
            Solid.Kind kind = mereAttic ? Solid.Kind.ATTIC : Solid.Kind.ROOM;
            solids.add(new Solid(kind, Look.of(result.verdict()), storey, subject, rings));
        }
    }

    private boolean hasVerdict(@Nullable Identity room) {
        int index = places.room(room);
        return index != Solid.Subject.NO_ROOM && assessment.rooms().get(index).verdict() != Verdict.NOT_APPLICABLE;
    }

    private void addRoof(RoofSlab roof, int room, int storey) {
        RoofPatch patch = roof.patch();
        RoofReadings.Reading reading = readings.of(room, patch);
        hasRooflights |= patch.isGlazed();
        hasGuesses |= reading.guessed() && reading.intensityDbA() != null;
        callouts.add(solids.size(), roof, reading);
        solids.add(new Solid(
                Solid.Kind.ROOF,
                patch.isGlazed() ? reading.look().glazed() : reading.look(),
                storey,
                new Solid.Subject(room, RoofReadings.outermost(patch), reading.name() + ": " + reading.finding()),
                shapes.slab(roof.rings(), roof::topM, roof.thicknessM())));
    }

    /** The scales are always whole; anything else is listed only if it occurs. */
    private List<Scene.Key> legend() {
        Set<Look> used = solids.stream().map(Solid::look).collect(Collectors.toSet());
        List<Look> roofs = new ArrayList<>(Look.LOUDNESS);
        Stream.of(Look.QUESTION, Look.NO_LEVEL)
                .filter(look -> used.contains(look) || used.contains(look.glazed()))
                .forEach(roofs::add);
        if (hasGuesses) {
            roofs.add(Look.LOUDNESS.get(1).guessed());
        }
        if (hasRooflights) {
            roofs.add(Look.NO_LEVEL.glazed());
        }
        List<Look> services = Stream.of(Look.SOURCE, Look.SOURCE_WITHOUT_DATA, Look.DUCT, Look.TERMINAL)
                .filter(used::contains)
                .toList();
        return Stream.of(
                        new Scene.Key("Roofs radiate, dB(A)", roofs),
                        new Scene.Key(
                                "Rooms",
                                Stream.of(Verdict.values()).map(Look::of).toList()),
                        new Scene.Key("Services", services))
                .filter(key -> !key.looks().isEmpty())
                .toList();
    }

    /** A little askew of the longest wall, so that the building lies across the picture. */
    private double homeYawRad() {
        double longestM = 0;
        double directionRad = 0;
        for (Solid solid : solids) {
            double[] ring = solid.rings().get(0);
            for (int at = 0; solid.kind() == Solid.Kind.ROOM && at < ring.length; at += Solid.STRIDE) {
                int next = (at + Solid.STRIDE) % ring.length;
                double dx = ring[next] - ring[at];
                double dy = ring[next + 1] - ring[at + 1];
                if (Math.hypot(dx, dy) > longestM) {
                    longestM = Math.hypot(dx, dy);
                    directionRad = Math.atan(dy / dx);
                }
            }
        }
        return directionRad + HOME_TURN_RAD;
    }
}
