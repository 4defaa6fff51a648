package org.raincheck.equipment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.raincheck.equipment.source.PowerRange;
import org.raincheck.equipment.source.Sound;
import org.raincheck.spectrum.Decibels;

/**
 * Shares each room's limit among the types of source. A room's level is linear in each power, so one rating of each sound
 * alone tells what any other power would do. All powers rise together, a decibel at a time, until a room stops them.
 */
final class PowerBudget {
    /** Leaves room for the rounding of levels and uncertainties. */
    private static final double FULL = Decibels.toRatio(-0.3);
    /** In a room that even the quietest sources overfill, those that hardly matter may still rise. */
    private static final double OVERFILL = 1.1;
    /** A machine goes on mounts if its contacts alone would take more than this part of a room's limit. */
    private static final double MOST_WITHOUT_MOUNTS = 0.5;
    /** No requirement is stated further than this from what a source may be. */
    private static final int FARTHEST_DB = 30;

    private final AssessedSources sources;
    private final List<Integer> rooms;
    private final List<Share> shares = new ArrayList<>();

    /** One sound of one type. Its figures are in dB above its data, or above the likeliest of its estimate. */
    static final class Share {
        final SourceType type;
        final Sound sound;
        final Map.@Nullable Entry<String, Integer> mounts;
        private final double[] loads;
        private final int lowestDb;
        private final int highestDb;
        private int db;
        private int chosenDb;
        private int governing;

        private Share(SourceType type, Sound sound, Map.@Nullable Entry<String, Integer> mounts, double[] loads) {
            this.type = type;
            this.sound = sound;
            this.mounts = mounts;
            this.loads = loads;
            List<PowerRange> ranges = type.emitters().stream()
                    .map(emitter -> emitter.source().range().range(sound))
                    .toList();
            boolean open = type.range().isOpen(sound);
            this.lowestDb = open
                    ? ranges.stream()
                            .mapToInt(range -> range.quietestDbA() - range.likeliestDbA())
                            .max()
                            .orElseThrow()
                    : -AssessedSources.MOST_REDUCTION_DB;
            this.highestDb = open
                    ? ranges.stream()
                            .mapToInt(range -> range.loudestDbA() - range.likeliestDbA())
                            .max()
                            .orElseThrow()
                    : 0;
            this.db = lowestDb;
        }

        /** The most with which every room passes. */
        int allowedDb() {
            return db;
        }

        /** The most that can be had and does as well as any. Empty where the source may stay as it is. */
        OptionalInt chosenDb() {
            return chosenDb >= highestDb ? OptionalInt.empty() : OptionalInt.of(chosenDb);
        }

        /** The room that stops it. */
        int governingRoom() {
            return governing;
        }

        private double load(int room) {
            return loads[room] * Decibels.toRatio(db);
        }
    }

    PowerBudget(AssessedSources sources) {
        this.sources = sources;
        this.rooms = sources.judged();
        for (SourceType type : sources.types()) {
            Stream.of(Sound.values())
                    .filter(type::makes)
                    .map(sound -> share(type, sound))
                    .filter(share -> peak(share.loads) > 0)
                    .forEach(shares::add);
        }
        double[] caps = Arrays.stream(sums())
                .map(sum -> sum > FULL ? sum * OVERFILL : FULL)
                .toArray();
        raise(caps, 0);
        shares.forEach(share -> share.chosenDb = share.db);
        lowerUntilAllPass();
        Arrays.fill(caps, FULL);
        raise(caps, FARTHEST_DB);
        double[] sums = sums();
        for (Share share : shares) {
            share.governing = rooms.get(IntStream.range(0, sums.length)
                    .boxed()
                    .max(Comparator.comparingDouble(room -> share.loads[room] / Math.max(FULL - sums[room], 1e-3)))
                    .orElseThrow());
        }
    }

    /** Those that reach a room with a limit. */
    List<Share> shares() {
        return shares;
    }

    private Share share(SourceType type, Sound sound) {
        Share best = new Share(type, sound, null, loads(type, sound, Map.of()));
        if (sound == Sound.AIRBORNE
                || type.range().statesMounts()
                || !type.range().estimate().mountable()) {
            return best;
        }
        for (Map.Entry<String, Integer> mounts : AssessedSources.MOUNTS) {
            if (peak(best.loads) > MOST_WITHOUT_MOUNTS) {
                double[] loads = loads(
                        type,
                        sound,
                        Map.of("mountFrequencyHz", mounts.getValue().toString()));
                best = peak(loads) < peak(best.loads) / 2 ? new Share(type, sound, mounts, loads) : best;
            }
        }
        return best;
    }

    /** The part of what the ventilation leaves of each room's limit that this sound takes, uncertainty included, at its data or its likeliest estimate. */
    private double[] loads(SourceType type, Sound sound, Map<String, String> mounts) {
        Map<Emitter, Emitter> alone = sources.changed(type.emitters(), range -> {
            Map<String, String> keys = range.keys(PowerRange::likeliestDbA, false);
            keys.putAll(mounts);
            return keys;
        });
        alone.replaceAll((before, after) -> after.only(sound));
        return rooms.stream()
                .mapToDouble(room -> {
                    RoomLevels levels = sources.levels().get(room).of(alone);
                    return levels.parts().isEmpty()
                            ? 0
                            : Decibels.toRatio(-sources.rater()
                                            .rating(room, levels)
                                            .spareDb())
                                    / (1 - SteadyNoise.share(sources.steady(), room, sources.site()));
                })
                .toArray();
    }

    private void raise(double[] caps, int beyondDb) {
        double[] sums = sums();
        List<Share> rising = new ArrayList<>(shares);
        double step = Decibels.toRatio(1) - 1;
        while (!rising.isEmpty()) {
            Share share = Collections.min(rising, Comparator.comparingInt(one -> one.db));
            double gain = Decibels.toRatio(share.db) * step;
            if (share.db >= share.highestDb + beyondDb
                    || IntStream.range(0, sums.length)
                            .anyMatch(room ->
                                    share.loads[room] > 0 && sums[room] + gain * share.loads[room] > caps[room])) {
                rising.remove(share);
            } else {
                Arrays.setAll(sums, room -> sums[room] + gain * share.loads[room]);
                share.db++;
            }
        }
    }

    private void lowerUntilAllPass() {
        for (int index = 0; index < rooms.size(); index++) {
            int room = index;
            while (shares.stream().mapToDouble(share -> share.load(room)).sum() > FULL) {
                Collections.max(shares, Comparator.comparingDouble(share -> share.load(room))).db--;
            }
        }
    }

    private double[] sums() {
        return IntStream.range(0, rooms.size())
                .mapToDouble(room ->
                        shares.stream().mapToDouble(share -> share.load(room)).sum())
                .toArray();
    }

    private static double peak(double[] loads) {
        return Arrays.stream(loads).max().orElse(0);
    }
}
