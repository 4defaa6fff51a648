package org.raincheck.equipment;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.raincheck.building.Structure;
import org.raincheck.construction.Basis;
import org.raincheck.equipment.fabric.LinedLeaf;
import org.raincheck.equipment.fabric.Panel;
import org.raincheck.equipment.fabric.PlateReader;
import org.raincheck.equipment.field.FieldMethod;
import org.raincheck.equipment.source.Contact;
import org.raincheck.equipment.source.SourceData;
import org.raincheck.equipment.source.Strength;
import org.raincheck.spectrum.Decibels;
import org.raincheck.spectrum.Spectrum;

/**
 * A source in its place, with the powers that it feeds into the fabric.
 *
 * @param near the rooms that count as near it
 */
record Emitter(Source source, List<FixingPoint> spots, BitSet near, List<Feed> feeds, Basis basis) {
    /** Bailhache and Villot found their heavy wall's level within 4 dB(A); the rest is an estimate for the junctions. */
    static final double HEAVY_DB = 5;

    /** Estimates: no measurement of a framed support stands behind them. */
    static final double FRAMED_MEASURED_DB = 7;

    static final double FRAMED_ESTIMATED_DB = 10;

    /** The least that guessed layers add. */
    static final double GUESSED_LAYERS_DB = 3;

    /** An estimate of 3 dB: beyond a source's neighbourhood, the error of each junction adds up. */
    private static final double FAR_UNCERTAINTY_RATIO = 2;

    /**
     * Power into one node.
     *
     * @param uncertainty how many times higher its effect may be
     */
    record Feed(int node, boolean airborne, Spectrum power, double uncertainty) {}

    static Emitter of(Source source, List<FixingPoint> spots, BitSet near, EquipmentContext context) {
        SourceData data = source.data();
        Map<Integer, Feed> feeds = new LinkedHashMap<>();
        Basis basis = Basis.MODELLED;
        for (FixingPoint spot : spots) {
            for (Contact contact : spot.supports().isEmpty() ? List.<Contact>of() : data.contacts()) {
                Structure.Nearby support = spot.support(contact.bearing());
                PlateReader.Reading reading =
                        context.plates().read(context.structure().plates().get(support.plate()));
                feeds.merge(support.plate(), structureBorne(source, contact, support, reading, context), Emitter::sum);
                basis = reading.assumed() ? Basis.ASSUMED : basis;
            }
            Strength airborne = data.airborne();
            if (airborne != null && spot.room() >= 0) {
                int node = context.fabric().nodeOfRoom(spot.room());
                double paddingDb =
                        airborne.padded().totalDbA() - airborne.stated().totalDbA();
                double uncertainty = Decibels.toRatio(HEAVY_DB + data.uncertaintyDb() + paddingDb);
                feeds.merge(node, new Feed(node, true, airborne.stated(), uncertainty), Emitter::sum);
            }
        }
        return new Emitter(source, spots, near, List.copyOf(feeds.values()), basis);
    }

    /** What the support and the method add to the uncertainty of a given installed power. */
    static double supportUncertaintyDb(Panel panel, EquipmentContext context) {
        boolean measured = panel.measuredK() != null && panel.measuredEfficiency() != null;
        double supportDb = !panel.framed() ? HEAVY_DB : measured ? FRAMED_MEASURED_DB : FRAMED_ESTIMATED_DB;
        return supportDb + context.propagation().shortfallDb();
    }

    /** What distance multiplies the uncertainty by in a room. */
    double uncertaintyByDistance(int room) {
        return near.get(room) ? 1 : FAR_UNCERTAINTY_RATIO;
    }

    boolean isIn(int room) {
        for (FixingPoint spot : spots) {
            if (spot.room() == room) {
                return true;
            }
        }
        return false;
    }

    /** Its structure-borne power; for a pipe, the mean of its fixings. */
    Spectrum installedPower() {
        Spectrum sum = Spectrum.SILENCE;
        for (Feed feed : feeds) {
            sum = feed.airborne() ? sum : sum.plus(feed.power());
        }
        return sum.times(1.0 / spots.size());
    }

    private static Feed structureBorne(
            Source source,
            Contact contact,
            Structure.Nearby support,
            PlateReader.Reading reading,
            EquipmentContext context) {
        Panel panel = context.fabric().panels().get(support.plate());
        Strength power = contact.installedPower(panel.leaf().mobility());
        double nominalDb = directDbA(power.stated(), panel);
        double highestDb = directDbA(power.padded(), panel) + (reading.assumed() ? GUESSED_LAYERS_DB : 0);
        for (LinedLeaf other : reading.alternatives()) {
            Spectrum there = contact.installedPower(other.leaf().mobility()).padded();
            highestDb =
                    Math.max(highestDb, directDbA(there, other.panel(panel.widthM(), panel.areaM2() / panel.widthM())));
        }
        double uncertaintyDb =
                supportUncertaintyDb(panel, context) + source.data().uncertaintyDb() + highestDb - nominalDb;
        boolean floating =
                source.isOnFloatingFloor() && support.bearing() == Structure.Bearing.FLOOR && !panel.framed();
        Spectrum covering = reading.buildUp().front();
        Spectrum entering =
                Spectrum.ofRatios(band -> power.stated().ratio(band) * (floating ? covering.ratio(band) : 1));
        return new Feed(support.plate(), false, entering, Decibels.toRatio(uncertaintyDb));
    }

    private static double directDbA(Spectrum power, Panel panel) {
        return FieldMethod.radiatedPower(power, panel, panel::typicalLossFactor).totalDbA();
    }

    private static Feed sum(Feed one, Feed other) {
        return new Feed(
                one.node(),
                one.airborne(),
                one.power().plus(other.power()),
                Math.max(one.uncertainty(), other.uncertainty()));
    }
}
