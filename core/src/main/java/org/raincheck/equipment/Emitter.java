package org.raincheck.equipment;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.raincheck.construction.Basis;
import org.raincheck.equipment.source.Sound;
import org.raincheck.equipment.source.SourceRange;
import org.raincheck.spectrum.Spectrum;

/** A source in its place, with the powers that it feeds into each reading of the fabric. Told apart by identity. */
final class Emitter {
    private final Source source;
    private final List<FixingPoint> spots;
    private final BitSet near;
    private final List<Drive> drives;

    /**
     * What it feeds into one reading.
     *
     * @param installed the likeliest power into its supports; for a pipe, the mean of its fixings
     */
    record Drive(Solution solution, List<Feed> feeds, Spectrum installed, boolean onGuess) {}

    private Emitter(Source source, List<FixingPoint> spots, BitSet near, List<Drive> drives) {
        this.source = source;
        this.spots = spots;
        this.near = near;
        this.drives = drives;
    }

    static Emitter of(Source source, List<FixingPoint> spots, BitSet near, EquipmentContext site) {
        List<Drive> drives = new ArrayList<>();
        for (Solution solution : site.solutions()) {
            Feeds feeds = new Feeds(source, spots, site, solution);
            drives.add(
                    new Drive(solution, feeds.all(), feeds.installed().times(1.0 / spots.size()), feeds.isOnGuess()));
        }
        return new Emitter(source, spots, near, drives);
    }

    /** In the same place, with other data. */
    Emitter with(SourceRange range, EquipmentContext site) {
        return of(source.with(range), spots, near, site);
    }

    /** As if one reading of the fabric, by its place among the solutions, were known to be true. */
    Emitter in(int solution) {
        return new Emitter(source, spots, near, List.of(drives.get(solution)));
    }

    /** With one of its sounds alone. */
    Emitter only(Sound sound) {
        return new Emitter(
                source,
                spots,
                near,
                drives.stream()
                        .map(drive -> new Drive(
                                drive.solution,
                                drive.feeds.stream()
                                        .filter(feed -> feed.sound() == sound)
                                        .toList(),
                                drive.installed,
                                drive.onGuess))
                        .toList());
    }

    Source source() {
        return source;
    }

    List<FixingPoint> spots() {
        return spots;
    }

    /** The rooms that count as near it. */
    BitSet near() {
        return near;
    }

    /** The likeliest first. */
    List<Drive> drives() {
        return drives;
    }

    Drive likeliest() {
        return drives.get(0);
    }

    Basis basis() {
        return source.range().isOpen() || likeliest().onGuess() ? Basis.ASSUMED : Basis.MODELLED;
    }

    /** All that makes a feed's effect on a room uncertain, but for its own spectrum. */
    double squaresDb(Drive drive, Feed feed, int room) {
        return feed.squaresDb()
                + Uncertainty.lesser(!near.get(room))
                + drive.solution().enclosureSquaresDb().get(room);
    }

    boolean isIn(int room) {
        for (FixingPoint spot : spots) {
            if (spot.room() == room) {
                return true;
            }
        }
        return false;
    }
}
