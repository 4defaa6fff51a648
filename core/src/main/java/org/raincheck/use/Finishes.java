package org.raincheck.use;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.raincheck.building.Outline;
import org.raincheck.building.Room;
import org.raincheck.settings.Setting;
import org.raincheck.spectrum.Bands;
import org.raincheck.text.DataRow;

/** Reverberation time from what covers a room's surfaces, by Sabine's formula T = 0.16 V / A. */
public final class Finishes {
    private static final double SABINE_S_PER_M = 0.16;
    private static final List<String> SURFACES = List.of("ceiling", "floor", "walls");

    /** An estimate for a furnished room without acoustic treatment beyond the ordinary. */
    private static final double USUAL_ABSORPTION = 0.2;

    private final List<DataRow> finishes;

    private Finishes(List<DataRow> finishes) {
        this.finishes = finishes;
    }

    /** From a group that names the finish of the ceiling, the floor and the walls; one left out is hard. */
    public static Finishes from(Setting group) {
        group.allowOnly(SURFACES);
        List<DataRow> table = DataRow.ofResource(Finishes.class, "finishes.csv");
        return new Finishes(SURFACES.stream()
                .map(surface -> group.get(surface)
                        .map(name -> name.choice(table, row -> row.text("id")))
                        .orElse(table.get(0)))
                .toList());
    }

    /** One time for each of the {@link Bands}; empty for a room of unknown size. */
    public Optional<List<Double>> reverberationTimesS(Room room) {
        return Shell.of(room)
                .map(shell -> IntStream.range(0, Bands.COUNT)
                        .mapToObj(band -> shell.timeS(absorption(0, band), absorption(1, band), absorption(2, band)))
                        .toList());
    }

    /** What a room of this size has when nothing is known of its finishes; 0 if its size is unknown too. */
    public static double usualTimeS(Room room) {
        return Shell.of(room)
                .map(shell -> shell.timeS(USUAL_ABSORPTION, USUAL_ABSORPTION, USUAL_ABSORPTION))
                .orElse(0.0);
    }

    // The table starts at 125 Hz, which also serves the octave below.
    private double absorption(int surface, int band) {
        int octaveCentre = Math.max(band / 3, 1) * 3 + 1;
        return finishes.get(surface).number(String.valueOf(Bands.nominalHz(octaveCentre)));
    }

    private record Shell(double volumeM3, double floorM2, double wallsM2) {
        static Optional<Shell> of(Room room) {
            Double volumeM3 = room.volumeM3();
            Double floorM2 = room.floorAreaM2();
            if (volumeM3 == null || floorM2 == null || volumeM3 <= 0 || floorM2 <= 0) {
                return Optional.empty();
            }
            double perimeterM = room.outline().rings().isEmpty() ? 4 * Math.sqrt(floorM2) : perimeterM(room.outline());
            return Optional.of(new Shell(volumeM3, floorM2, perimeterM * volumeM3 / floorM2));
        }

        double timeS(double ceiling, double floor, double walls) {
            return SABINE_S_PER_M * volumeM3 / (floorM2 * (ceiling + floor) + wallsM2 * walls);
        }

        private static double perimeterM(Outline outline) {
            double lengthM = 0;
            for (List<Outline.Corner> ring : outline.rings()) {
                for (int i = 0; i < ring.size(); i++) {
                    Outline.Corner next = ring.get((i + 1) % ring.size());
                    lengthM += Math.hypot(
                            next.xM() - ring.get(i).xM(),
                            next.yM() - ring.get(i).yM());
                }
            }
            return lengthM;
        }
    }
}
