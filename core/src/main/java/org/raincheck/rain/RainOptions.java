package org.raincheck.rain;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.raincheck.rain.drop.DropModel;
import org.raincheck.rain.response.ResponseModel;
import org.raincheck.settings.Setting;
import org.raincheck.weather.Rainfall;

/**
 * Everything that a prediction depends on, other than the surface.
 *
 * @param drop where null, each job takes the model that the evidence favours for it
 * @param model where null, each construction takes the one that suits it
 * @param flowImpedance whether a light surface yields to the drop
 */
public record RainOptions(
        Rainfall rain, @Nullable DropModel drop, @Nullable ResponseModel model, boolean flowImpedance, Wind wind) {
    public static final List<String> KEYS = List.of("type", "drop", "model", "flowImpedance", "wind", "windFrom");
    public static final RainOptions DEFAULT = new RainOptions(Rainfall.HEAVY, null, null, true, Wind.STILL);

    /** From the {@code rain} setting: absent, the name of a rain, or a group of {@link #KEYS}. */
    public static RainOptions read(Setting rain) {
        return DEFAULT.amendedBy(rain);
    }

    /** With what a setting of the same form states in place of these values. */
    public RainOptions amendedBy(Setting stated) {
        if (stated.value() != null && !stated.isBlank()) {
            return withRain(stated.parsed(Rainfall::parse));
        }
        stated.allowOnly(KEYS);
        Optional<Setting> windFrom = stated.get("windFrom");
        if (windFrom.isPresent() && stated.get("wind").isEmpty()) {
            throw windFrom.get().error("needs wind, the speed in m/s.");
        }
        return new RainOptions(
                stated.get("type").map(name -> name.parsed(Rainfall::parse)).orElse(rain),
                stated.get("drop")
                        .map(name -> name.choice(List.of(DropModel.values()), DropModel::id))
                        .orElse(drop),
                stated.get("model").isEmpty() ? model : modelOf(stated.require("model")),
                stated.get("flowImpedance").map(Setting::flag).orElse(flowImpedance),
                new Wind(
                        stated.get("wind").map(speed -> speed.number(0, 40)).orElse(wind.speedMS()),
                        windFrom.map(direction -> direction.number(0, 360)).orElse(wind.fromDeg())));
    }

    public RainOptions withRain(Rainfall other) {
        return new RainOptions(other, drop, model, flowImpedance, wind);
    }

    /** The paraboloid comes closest to the one published spectrum, that of the ISO reference pane. */
    public DropModel dropForPrediction() {
        return drop == null ? DropModel.PARABOLOID : drop;
    }

    /** Yu and Hopkins validated the semi-empirical model for changes of rain and slope. */
    public DropModel dropForConversion() {
        return drop == null ? DropModel.SEMI_EMPIRICAL : drop;
    }

    private static @Nullable ResponseModel modelOf(Setting name) {
        return ResponseModels.named(name.choice(ResponseModels.names(), id -> id))
                .orElse(null);
    }
}
