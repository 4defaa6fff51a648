package org.raincheck.criteria;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.raincheck.use.RoomUses;

/** The limits that rooms are held to for one kind of noise, and what is taken for granted about those rooms. */
public final class Scheme {
    private final Heading heading;
    private final UseTable<Optional<Limit>> limits;
    private final Reverberation reverberation;
    private final RoomUses uses;

    /**
     * What a scheme is called and what its limits mean.
     *
     * @param rain the rain that its limits are set for; null if it names none
     * @param symbol such as {@code LAeq,30min}
     * @param defaultUse stands in for a use that is unknown, or that is occupied and not listed
     */
    record Heading(
            String id, String title, @Nullable String rain, Descriptor descriptor, String symbol, String defaultUse) {}

    /** The longest times allowed, and the title of the scheme that they come from. */
    record Reverberation(String title, UseTable<Double> timesS) {}

    Scheme(Heading heading, UseTable<Optional<Limit>> limits, Reverberation reverberation, RoomUses uses) {
        this.heading = heading;
        this.limits = limits;
        this.reverberation = reverberation;
        this.uses = uses;
    }

    public String id() {
        return heading.id();
    }

    public String title() {
        return heading.title();
    }

    public @Nullable String rain() {
        return heading.rain();
    }

    public Descriptor descriptor() {
        return heading.descriptor();
    }

    public String symbol() {
        return heading.symbol();
    }

    public String defaultUse() {
        return heading.defaultUse();
    }

    public String reverberationTitle() {
        return reverberation.title();
    }

    /** Empty where there is none. A room of unknown size takes the limit of a small one, which is the stricter. */
    public Optional<Limit> limit(String use, @Nullable Double volumeM3) {
        double knownM3 = volumeM3 == null ? 0 : volumeM3;
        return limits.find(use, knownM3, uses)
                .orElseGet(() -> limits.find(defaultUse(), knownM3, uses)
                        .filter(unused -> uses.isOccupied(use))
                        .flatMap(limit -> limit)
                        .map(limit -> limit.borrowedFrom(defaultUse())));
    }

    /** The longest that the use may have. A room of unknown size takes the time of a large one, which is the longer. */
    public Optional<Double> reverberationTimeS(String use, @Nullable Double volumeM3) {
        return reverberation.timesS().find(use, volumeM3 == null ? Double.POSITIVE_INFINITY : volumeM3, uses);
    }

    /** Under another heading, and with exceptions by use. */
    Scheme amended(Heading other, List<UseTable.Row<Optional<Limit>>> ownLimits, List<UseTable.Row<Double>> ownTimesS) {
        Reverberation times = ownTimesS.isEmpty()
                ? reverberation
                : new Reverberation(other.title(), reverberation.timesS().under(ownTimesS));
        return new Scheme(other, limits.under(ownLimits), times, uses);
    }

    /** If its default use is exempt, the most sensitive use with a limit takes that place, so that no room is exempt on a guess. */
    Scheme withJudgedDefault() {
        String use = Stream.concat(Stream.of(defaultUse()), uses.ids().stream())
                .filter(id -> limit(id, null).isPresent())
                .findFirst()
                .orElse(defaultUse());
        return new Scheme(new Heading(id(), title(), rain(), descriptor(), symbol(), use), limits, reverberation, uses);
    }

    /** With no limits at all yet, for rooms that are otherwise as under this scheme. */
    Scheme withoutLimits() {
        return new Scheme(
                new Heading(id(), title(), null, Descriptor.EQUIVALENT, Descriptor.EQUIVALENT.symbol(), defaultUse()),
                new UseTable<>(List.of()),
                reverberation,
                uses);
    }
}
