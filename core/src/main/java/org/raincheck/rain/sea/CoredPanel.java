package org.raincheck.rain.sea;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.raincheck.construction.Layer;
import org.raincheck.leaf.Gap;
import org.raincheck.leaf.Leaf;
import org.raincheck.spectrum.Bands;

/**
 * Leaves that cores join, built up from the outside. A stiff leaf between two cores passes on waves of its own, and a
 * limp one is only a mass in one deeper core. Either reading misses the other's path, so the louder counts.
 */
final class CoredPanel {
    private final List<Route> routes = new ArrayList<>();
    private PanelResponse[] bands = new PanelResponse[Bands.COUNT];

    /** From the panel as it was down to one of its leaves, through all that lies below that as a single core. */
    private record Route(List<PanelResponse> from, List<Layer> core, List<Gap.Connection> connections) {}

    CoredPanel(Leaf outer) {
        Arrays.setAll(bands, band -> PanelResponse.of(outer, band));
    }

    PanelResponse[] bands() {
        return bands;
    }

    /** The connections are the screws or spacers through the core. */
    void add(Gap core, List<Gap.Connection> connections, Leaf lower) {
        routes.add(new Route(List.of(bands), new ArrayList<>(), new ArrayList<>()));
        for (Route route : routes) {
            route.core.addAll(core.layers());
            if (route.connections.isEmpty()) {
                route.connections.addAll(connections);
            }
        }
        bands = new PanelResponse[Bands.COUNT];
        Arrays.setAll(bands, band -> downTo(lower, band));
        routes.forEach(route -> route.core.addAll(lower.layers()));
    }

    private PanelResponse downTo(Leaf lower, int band) {
        List<PanelResponse> readings = new ArrayList<>();
        for (Route route : routes) {
            readings.add(ElasticCore.below(route.from.get(band), new Gap(route.core), route.connections, lower, band));
        }
        PanelResponse any = readings.get(0);
        return readings.size() == 1
                ? any
                : new PanelResponse(
                        any.outer(),
                        lower,
                        any.massKgM2(),
                        any.hz(),
                        any.mobility(),
                        loudest(readings.stream().map(PanelResponse::byForce).toList()),
                        loudest(readings.stream().map(PanelResponse::bySound).toList()));
    }

    /** A mix with the power of the loudest, so that the waves do not change at a stroke where one overtakes another. */
    private static Motion loudest(List<Motion> motions) {
        double most = motions.stream().mapToDouble(Motion::power).max().orElseThrow();
        if (most == 0) {
            return Motion.STILL;
        }
        Motion mix = Motion.STILL;
        for (Motion motion : motions) {
            mix = mix.plus(motion.times(motion.power() / most));
        }
        return mix.times(most / mix.power());
    }
}
