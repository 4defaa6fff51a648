package org.raincheck.equipment.fabric;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.raincheck.assembly.TypeNames;
import org.raincheck.base.Diagnostic;
import org.raincheck.building.Identity;
import org.raincheck.building.Services;
import org.raincheck.building.StackItem;
import org.raincheck.construction.MeasuredReduction;
import org.raincheck.settings.Match;
import org.raincheck.settings.Setting;
import org.raincheck.spectrum.Spectrum;
import org.raincheck.spectrum.input.BandValues;

/** The sound reduction that the settings, or else the model's {@code AcousticRating}, state for an element. */
public final class SoundReductions {
    public static final String SETTINGS_KEY = "soundReductions";

    private static final String WEIGHTED = "rwDb";
    private static final String BY_BAND = "reductionDb";
    private static final double HIGHEST_DB = 90;

    private final List<Rule> rules = new ArrayList<>();
    private final Set<Match> used = new HashSet<>();
    private final @Nullable Services services;
    private final Map<Identity, Optional<Stated>> known = new HashMap<>();

    /** A test result. A lone rating takes the shape of the predicted index. */
    interface Stated {
        Spectrum reduction(Spectrum predictedReduction);

        default Spectrum transmission(Spectrum predicted) {
            Spectrum reduction = reduction(Spectrum.ofDb(band -> -Math.max(-2 * HIGHEST_DB, predicted.db(band))));
            return Spectrum.ofRatios(band -> Math.min(1, 1 / reduction.ratio(band)));
        }
    }

    private record Rule(Match match, Stated stated) {}

    public SoundReductions(Setting settings, @Nullable Services services) {
        this.services = services;
        for (Setting rule : settings.list(SETTINGS_KEY)) {
            rule.allowOnly(List.of("match", WEIGHTED, BY_BAND));
            if (rule.get(WEIGHTED).isPresent() == rule.get(BY_BAND).isPresent()) {
                throw rule.error("needs either " + WEIGHTED + " or " + BY_BAND + ".");
            }
            Stated stated = rule.get(WEIGHTED)
                    .map(rating -> weighted(rating.number(1, HIGHEST_DB)))
                    .orElseGet(() -> byBand(rule.require(BY_BAND)));
            Match.each(rule).forEach(match -> rules.add(new Rule(match, stated)));
        }
    }

    /** The rules that picked nothing so far. */
    public List<Diagnostic> unused() {
        return rules.stream()
                .filter(rule -> !used.contains(rule.match()))
                .map(rule -> rule.match().unmatched("wall, floor or door between two rooms"))
                .toList();
    }

    /** For a wall or floor of several elements, that of the thickest which has one. */
    Optional<Stated> of(List<StackItem> stack) {
        return stack.stream()
                .sorted(Comparator.comparingDouble(item -> -item.thicknessM()))
                .flatMap(item -> known.computeIfAbsent(item.element().identity(), this::of).stream())
                .findFirst();
    }

    private Optional<Stated> of(Identity element) {
        Stated stated = null;
        for (Rule rule : rules) {
            if (rule.match().picks(element.globalId(), element.names())
                    || rule.match().picks(TypeNames.of(element))) {
                used.add(rule.match());
                stated = rule.stated();
            }
        }
        return stated != null || services == null
                ? Optional.ofNullable(stated)
                : services.acousticRatingDb(element).stream()
                        .mapToObj(SoundReductions::weighted)
                        .findFirst();
    }

    static Stated weighted(double rwDb) {
        return new MeasuredReduction(List.of(rwDb))::inBands;
    }

    /** Beyond the tested bands it follows the prediction, but never rises above the last that was tested. */
    private static Stated byBand(Setting setting) {
        BandValues.ofLevels(setting);
        BandValues values = BandValues.of(setting, 0, HIGHEST_DB);
        return predicted -> Spectrum.ofDb(band -> values.at(band)
                + (values.isGiven(band)
                        ? 0
                        : Math.min(0, predicted.db(band) - predicted.db(values.nearestGiven(band)))));
    }
}
