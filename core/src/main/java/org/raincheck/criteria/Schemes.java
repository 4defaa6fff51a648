package org.raincheck.criteria;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.raincheck.base.InputException;
import org.raincheck.noise.NoiseKind;
import org.raincheck.settings.Setting;
import org.raincheck.text.Words;
import org.raincheck.use.RoomUses;
import org.raincheck.weather.Rainfall;

/** The schemes that the settings can choose from, shipped or their own, and the one that they choose for each noise. */
public final class Schemes {
    public static final String SETTINGS_KEY = OwnScheme.SETTINGS_KEY;

    /** The scheme for this kind also gives the rooms their default use and their reverberation times. */
    private static final NoiseKind LEADING = NoiseKind.RAIN;

    private static final String OWN_ID = "own";

    private final Setting settings;
    private final RoomUses uses;
    private final List<OwnScheme> own;

    private Schemes(Setting settings, RoomUses uses) {
        this.settings = settings;
        this.uses = uses;
        this.own = settings.list(SETTINGS_KEY).stream().map(OwnScheme::of).toList();
    }

    /** Refuses a slip in any of the settings' own schemes, chosen or not. */
    public static Schemes from(Setting settings) {
        Schemes schemes = new Schemes(settings, RoomUses.from(settings));
        for (int index = 0; index < schemes.own.size(); index++) {
            OwnScheme scheme = schemes.own.get(index);
            for (NoiseKind kind : NoiseKind.values()) {
                if (schemes.find(kind, scheme.id(), index).isPresent()) {
                    throw scheme.entry()
                            .require("id")
                            .error("\"" + scheme.id() + "\" is taken. Choose another, and name that one as its base.");
                }
                schemes.build(kind, index);
            }
        }
        return schemes;
    }

    public RoomUses uses() {
        return uses;
    }

    /** The named schemes for a kind of noise, its default first. A level or a curve is accepted too. */
    public List<Scheme> offered(NoiseKind kind) {
        return Stream.concat(ShippedSchemes.ids(kind).stream(), own.stream().map(OwnScheme::id))
                .flatMap(id -> find(kind, id, own.size()).stream())
                .toList();
    }

    /** The scheme that says what a room is taken for, and how long it may reverberate. */
    public Scheme forRooms() {
        return chosen(LEADING);
    }

    /** What the kind's setting names, or defines as a base with exceptions by use. */
    public Scheme chosen(NoiseKind kind) {
        Setting choice = settings.get(kind.criteriaKey()).orElse(Setting.EMPTY);
        if (choice.value() != null) {
            return named(kind, choice, own.size());
        }
        choice.allowOnly(
                kind == NoiseKind.RAIN ? List.of("name", "base", "rain", "uses") : List.of("name", "base", "uses"));
        Scheme base =
                choice.get("base").map(name -> named(kind, name, own.size())).orElseGet(() -> byDefault(kind));
        return choice.isBlank() ? base : withExceptions(base, choice);
    }

    /** That of the same name as the leading scheme, if there is one for this kind. */
    private Scheme byDefault(NoiseKind kind) {
        return settings.get(LEADING.criteriaKey())
                .filter(unused -> kind != LEADING)
                .flatMap(choice -> choice.value() == null ? choice.get("base") : Optional.of(choice))
                .flatMap(name -> find(kind, name.text(), own.size()))
                .orElseGet(() -> first(kind));
    }

    private Scheme first(NoiseKind kind) {
        return ShippedSchemes.find(kind, ShippedSchemes.ids(kind).get(0), uses).orElseThrow();
    }

    private Scheme named(NoiseKind kind, Setting name, int ownCount) {
        return find(kind, name.text(), ownCount)
                .or(() -> name.parsed(Thresholds::read).map(threshold -> uniform(kind, threshold)))
                .orElseThrow(() -> unknown(kind, name, ownCount));
    }

    private InputException unknown(NoiseKind kind, Setting name, int ownCount) {
        List<String> known = new ArrayList<>(ShippedSchemes.ids(kind));
        own.stream()
                .limit(ownCount)
                .map(OwnScheme::id)
                .filter(id -> find(kind, id, ownCount).isPresent())
                .forEach(known::add);
        return new InputException(
                name.place() + ": There are no criteria called \"" + name.text() + "\" for " + kind.id() + " noise. "
                        + Words.suggest(name.text(), known) + " A level, or a curve such as nc-45, will do too.");
    }

    /** Among the shipped schemes and the first of the settings' own, so that no scheme can be its own base. */
    private Optional<Scheme> find(NoiseKind kind, String name, int ownCount) {
        return ShippedSchemes.find(kind, name, uses)
                .or(() -> IntStream.range(0, ownCount)
                        .filter(index -> Words.key(own.get(index).id()).equals(Words.key(name)))
                        .boxed()
                        .findFirst()
                        .flatMap(index -> build(kind, index)));
    }

    /** Empty if neither the scheme nor its base has limits for this kind. */
    private Optional<Scheme> build(NoiseKind kind, int index) {
        OwnScheme scheme = own.get(index);
        Optional<Setting> baseName = scheme.entry().get("base");
        Optional<Scheme> base = baseName.flatMap(name -> find(kind, name.text(), index));
        if (baseName.isPresent()
                && Stream.of(NoiseKind.values())
                        .allMatch(any -> find(any, baseName.get().text(), index).isEmpty())) {
            throw baseName.get()
                    .error("\"" + baseName.get().text() + "\" is no scheme that ships or that stands above this one.");
        }
        Scheme built = scheme.over(base.orElseGet(() -> first(kind).withoutLimits()), kind, uses);
        return Optional.of(built).filter(unused -> base.isPresent() || scheme.limits(kind));
    }

    /** One level or curve for every occupied room. */
    private Scheme uniform(NoiseKind kind, Threshold threshold) {
        Scheme bare = first(kind).withoutLimits();
        String id = threshold instanceof Threshold.Curve curve ? curve.id() : OWN_ID;
        String title =
                threshold instanceof Threshold.Curve ? threshold.text() : "Your own limit of " + threshold.text();
        return bare.amended(
                new Scheme.Heading(id, title, null, bare.descriptor(), bare.symbol(), bare.defaultUse()),
                List.of(UseTable.Row.of(UseTable.OCCUPIED, Optional.of(Limit.own(threshold)))),
                List.of());
    }

    private Scheme withExceptions(Scheme base, Setting group) {
        List<UseTable.Row<Optional<Limit>>> exceptions = group.get("uses").stream()
                .flatMap(listed -> listed.allowOnly(uses.ids()).entries().stream())
                .filter(use -> !use.isBlank())
                .map(use -> UseTable.Row.of(
                        uses.idOf(use.key()).orElseThrow(),
                        use.parsed(Thresholds::parse).map(Limit::own)))
                .toList();
        Scheme.Heading heading = new Scheme.Heading(
                OWN_ID,
                group.get("name").map(Setting::text).orElse("Your own criteria, based on " + base.title()),
                group.get("rain")
                        .map(rain -> rain.parsed(Rainfall::parse).name())
                        .orElse(base.rain()),
                base.descriptor(),
                base.symbol(),
                base.defaultUse());
        return base.amended(heading, exceptions, List.of()).withJudgedDefault();
    }
}
