package org.raincheck.equipment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.raincheck.assessment.RoomAcoustics;
import org.raincheck.criteria.Descriptor;
import org.raincheck.criteria.Threshold;
import org.raincheck.equipment.fabric.FabricBuilder;
import org.raincheck.equipment.fabric.PowerBalance;
import org.raincheck.equipment.source.SourceData;
import org.raincheck.equipment.transmission.Transfer;
import org.raincheck.noise.SoundLevel;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Decibels;
import org.raincheck.spectrum.Spectrum;

/** Each source's level in one room, and their total in the criteria's descriptor. Levels are squared pressures. */
final class RoomLevels {
    private static final Spectrum A_WEIGHTING = Spectrum.ofDb(Bands::aWeightingDb);

    /** Standardized levels are stated for this reverberation time. */
    private static final double REFERENCE_TIME_S = 0.5;

    private final EquipmentContext site;
    private final int room;
    private final Spectrum pressurePerPower;
    private final double[] weights = new double[Bands.COUNT];
    private final List<Part> parts = new ArrayList<>();

    /**
     * One source's A-weighted level while it runs.
     *
     * @param highest with its uncertainty
     * @param structureBorne the part of the highest that enters through its contacts
     */
    record Part(Emitter emitter, double level, double highest, double structureBorne) {
        boolean continuous() {
            return emitter.source().data().continuous();
        }
    }

    /**
     * The sources that one limit applies to together.
     *
     * @param continuous whether that is the limit for continuous plant
     */
    record Total(List<Part> parts, boolean continuous, double level, double highest) {}

    RoomLevels(EquipmentContext site, int room, List<Emitter> emitters) {
        this.site = site;
        this.room = room;
        this.pressurePerPower =
                pressurePerPower(site.criteria().descriptor(), site.rooms().get(room));
        Arrays.setAll(weights, band -> pressurePerPower.ratio(band) * A_WEIGHTING.ratio(band));
        for (Emitter emitter : emitters) {
            if (!emitter.feeds().isEmpty() && site.counts(emitter, room)) {
                add(emitter);
            }
        }
        parts.sort(Comparator.comparingDouble(part -> -part.level() * factor(part.emitter(), part.continuous())));
    }

    /** Loudest first. */
    List<Part> parts() {
        return parts;
    }

    /** The total that comes closest to its limit, or exceeds it most. */
    Total governing() {
        Descriptor descriptor = site.criteria().descriptor();
        List<Part> continuous = parts.stream().filter(Part::continuous).toList();
        if (descriptor == Descriptor.EQUIVALENT || continuous.size() == parts.size()) {
            return total(parts, true);
        }
        // Pipes run together and with the appliance that feeds them; two appliances' peaks do not coincide.
        List<Part> together = new ArrayList<>(parts);
        together.removeIf(
                part -> !part.continuous() && !part.emitter().source().kind().isPipe());
        List<Total> totals = new ArrayList<>(List.of(total(together, false)));
        for (Part part : loudestEvents()) {
            List<Part> withEvent = new ArrayList<>(together);
            withEvent.add(part);
            totals.add(total(withEvent, false));
        }
        if (descriptor == Descriptor.STANDARDIZED) {
            totals.add(total(continuous, true));
        }
        Total loudest = Collections.max(totals, Comparator.comparingDouble(total -> total.level() / limit(total)));
        double highest = totals.stream()
                .mapToDouble(total -> total.highest() / limit(total))
                .max()
                .orElseThrow();
        return new Total(loudest.parts(), loudest.continuous(), loudest.level(), highest * limit(loudest));
    }

    /** What turns a source's level while it runs into the descriptor. */
    double factor(Emitter emitter, boolean againstContinuousLimit) {
        SourceData data = emitter.source().data();
        return switch (site.criteria().descriptor()) {
            case EQUIVALENT -> data.onTime();
            case NORMALIZED_MAXIMUM -> data.peak();
            case STANDARDIZED -> againstContinuousLimit ? 1 : data.peak();
        };
    }

    /** The A-weighted level for each pW that the room absorbs in this band. */
    double weight(int band) {
        return weights[band];
    }

    /** The A-weighted level for each pW of A-weighted power that the room absorbs in this band. */
    double pressurePerPower(int band) {
        return pressurePerPower.ratio(band);
    }

    /** The power that the room absorbs from these sources, in pW. */
    Spectrum absorbed(Total total) {
        return absorbed(total, false);
    }

    /** The sources' sound pressure level in the criteria's descriptor. */
    SoundLevel level(Total total) {
        return new SoundLevel(absorbed(total, false).times(pressurePerPower), Decibels.ofRatio(total.level()));
    }

    /** The same, with each source's uncertainty. */
    SoundLevel highest(Total total) {
        Spectrum shape = absorbed(total, true).times(pressurePerPower);
        double dbA = Decibels.ofRatio(total.highest());
        return new SoundLevel(shape.plusDb(dbA - shape.totalDbA()), dbA);
    }

    /** The squared pressure at which these sources meet the room's limit; 1 without a limit. */
    double limit(Total total) {
        return site.limits()
                .get(room)
                .map(limit -> limit.threshold(total.continuous()))
                .map(most -> most instanceof Threshold.Curve ? most.dbAFor(level(total)) : most.strictestDbA())
                .map(Decibels::toRatio)
                .orElse(1.0);
    }

    /** What turns the power that the room absorbs, in pW, into its squared pressure re 20 µPa. */
    private static Spectrum pressurePerPower(Descriptor descriptor, RoomAcoustics room) {
        Spectrum absorptionM2 = FabricBuilder.absorptionM2(room);
        return Spectrum.ofRatios(band -> PowerBalance.pressurePerPower(
                switch (descriptor) {
                    case EQUIVALENT -> absorptionM2.ratio(band);
                    case NORMALIZED_MAXIMUM -> PowerBalance.REFERENCE_AREA_M2;
                    case STANDARDIZED ->
                        absorptionM2.ratio(band) * room.reverberationTimesS().get(band) / REFERENCE_TIME_S;
                }));
    }

    private Spectrum absorbed(Total total, boolean withUncertainty) {
        double[] sum = new double[Bands.COUNT];
        for (Part part : total.parts()) {
            double factor = factor(part.emitter(), total.continuous());
            for (Emitter.Feed feed : part.emitter().feeds()) {
                Transfer transfer = site.propagation().from(feed.node());
                double uncertainty =
                        withUncertainty ? feed.uncertainty() * part.emitter().uncertaintyByDistance(room) : 1;
                for (int band = 0; band < sum.length; band++) {
                    sum[band] += factor * uncertainty * feed.power().ratio(band) * transfer.share(room, band);
                }
            }
        }
        return Spectrum.ofRatios(band -> sum[band]);
    }

    private List<Part> loudestEvents() {
        List<Part> events = parts.stream()
                .filter(part ->
                        !part.continuous() && !part.emitter().source().kind().isPipe())
                .toList();
        return events.isEmpty()
                ? events
                : List.of(
                        events.get(0),
                        Collections.max(
                                events,
                                Comparator.comparingDouble(part -> part.highest() * factor(part.emitter(), false))));
    }

    private Total total(List<Part> counted, boolean continuous) {
        double level = 0;
        double highest = 0;
        for (Part part : counted) {
            level += part.level() * factor(part.emitter(), continuous);
            highest += part.highest() * factor(part.emitter(), continuous);
        }
        return new Total(counted, continuous, level, highest);
    }

    private void add(Emitter emitter) {
        double level = 0;
        double highest = 0;
        double structureBorne = 0;
        for (Emitter.Feed feed : emitter.feeds()) {
            Transfer transfer = site.propagation().from(feed.node());
            if (!transfer.reaches(room)) {
                continue;
            }
            double sum = 0;
            for (int band = 0; band < weights.length; band++) {
                sum += weights[band] * feed.power().ratio(band) * transfer.share(room, band);
            }
            level += sum;
            highest += sum * feed.uncertainty();
            structureBorne += feed.airborne() ? 0 : sum * feed.uncertainty();
        }
        if (level > 0) {
            double byDistance = emitter.uncertaintyByDistance(room);
            parts.add(new Part(emitter, level, highest * byDistance, structureBorne * byDistance));
        }
    }
}
