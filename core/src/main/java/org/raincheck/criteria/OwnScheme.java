package org.raincheck.criteria;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.raincheck.noise.NoiseKind;
import org.raincheck.settings.Setting;
import org.raincheck.text.Words;
import org.raincheck.use.RoomUses;
import org.raincheck.weather.Rainfall;

/** A scheme of the settings' {@code schemes} list, which may hold limits for every kind of noise. */
record OwnScheme(String id, Setting entry) {
    static final String SETTINGS_KEY = "schemes";
    private static final String TIME_KEY = "reverberationTimeS";
    private static final List<String> KEYS =
            List.of("id", "name", "base", "rain", "descriptor", "defaultUse", "checked", "uses");

    static OwnScheme of(Setting entry) {
        Setting id = entry.allowOnly(KEYS).require("id");
        if (Words.key(id.text()).isEmpty() || Thresholds.read(id.text()).isPresent()) {
            throw id.error("must be a name, such as client-brief.");
        }
        return new OwnScheme(id.text(), entry);
    }

    /** Whether it gives any limit for this kind of noise. */
    boolean limits(NoiseKind kind) {
        return values(limitKey(kind)).findAny().isPresent();
    }

    /** Laid over the scheme that it starts from. */
    Scheme over(Scheme base, NoiseKind kind, RoomUses uses) {
        entry.get("uses").ifPresent(group -> group.allowOnly(uses.ids()));
        Optional<Descriptor> descriptor =
                entry.get("descriptor").map(name -> name.choice(List.of(Descriptor.values()), Descriptor::symbol));
        Scheme.Heading heading = new Scheme.Heading(
                id,
                entry.get("name").map(Setting::text).orElse(id),
                entry.get("rain")
                        .map(rain -> rain.parsed(Rainfall::parse).name())
                        .orElse(base.rain()),
                descriptor.orElse(base.descriptor()),
                descriptor.map(Descriptor::symbol).orElse(base.symbol()),
                entry.get("defaultUse").map(uses::id).orElse(base.defaultUse()));
        SourceStatus status =
                entry.get("checked").map(Setting::flag).orElse(true) ? SourceStatus.OWN : SourceStatus.UNCHECKED;
        Scheme scheme = base.amended(
                heading,
                rows(
                        limitKey(kind),
                        uses,
                        value ->
                                value.parsed(Thresholds::parse).map(most -> new Limit(most, most, status, null, null))),
                rows(TIME_KEY, uses, value -> value.number(0.1, 20)));
        // Otherwise every room of unknown or unlisted use would go unjudged.
        boolean judges = limits(kind) || base.limit(base.defaultUse(), null).isPresent();
        if (judges && scheme.limit(heading.defaultUse(), null).isEmpty()) {
            throw entry.require("id")
                    .error("\"" + id + "\" has no " + limitKey(kind) + " for its default use, " + heading.defaultUse()
                            + ". Give one, or name another defaultUse.");
        }
        return scheme;
    }

    private <T> List<UseTable.Row<T>> rows(String key, RoomUses uses, Function<Setting, T> reader) {
        return values(key)
                .map(use -> UseTable.Row.of(uses.idOf(use.key()).orElseThrow(), reader.apply(use.require(key))))
                .toList();
    }

    /** The uses that give this key. */
    private Stream<Setting> values(String key) {
        List<String> keys = Stream.concat(Stream.of(NoiseKind.values()).map(OwnScheme::limitKey), Stream.of(TIME_KEY))
                .toList();
        return entry.get("uses").stream()
                .flatMap(group -> group.entries().stream())
                .filter(use -> use.allowOnly(keys).get(key).isPresent());
    }

    private static String limitKey(NoiseKind kind) {
        return kind.id() + "Limit";
    }
}
