package org.raincheck.rain.sea;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.raincheck.base.Memo;
import org.raincheck.construction.Construction;
import org.raincheck.construction.Layer;
import org.raincheck.construction.MeasuredReduction;
import org.raincheck.leaf.Gap;
import org.raincheck.leaf.Leaf;
import org.raincheck.leaf.LeafStack;
import org.raincheck.rain.response.PointResponse;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Spectrum;

/**
 * A construction as panels with cavities between them. Each panel's sound and vibration drive the next, whether rain or
 * airborne sound drives the first.
 */
public final class SeaPaths {
    // Sound flanks a light ceiling through walls, lights and grilles. Estimates: 25 dB at best for one, 40 dB for all.
    private static final double ONE_CAVITY_FLANKING = 3.16e-3;
    private static final double ALL_CAVITIES_FLANKING = 1e-4;

    /** An estimate of the mass from which a leaf is a floor: it is built into the walls, and not pierced for lights. */
    private static final double FLOOR_KG_M2 = 50;

    /** One roof stands over many ceilings, and one ceiling hangs under many roofs. */
    private static final Memo<Panel, PanelResponse[]> PANELS = new Memo<>(512);

    private final LeafStack stack;
    private final boolean withBridges;
    private final List<PanelResponse[]> panels = new ArrayList<>();
    private final List<Cavity> cavities = new ArrayList<>();

    private record Cavity(Gap gap, List<Gap.Connection> connections) {}

    /** Leaves that cores join. */
    private record Panel(List<Leaf> leaves, List<Gap> cores, boolean withBridges) {
        PanelResponse[] bands() {
            CoredPanel panel = new CoredPanel(leaves.get(0));
            for (int index = 0; index < cores.size(); index++) {
                Gap core = cores.get(index);
                Leaf lower = leaves.get(index + 1);
                panel.add(core, withBridges ? core.connections(leaves.get(index), lower) : List.of(), lower);
            }
            return asMeasured(panel.bands());
        }
    }

    private SeaPaths(LeafStack stack, boolean withBridges) {
        this.stack = stack;
        this.withBridges = withBridges;
        List<Leaf> leaves = stack.leaves();
        int first = 0;
        for (int index = 0; index < stack.gaps().size(); index++) {
            Gap gap = stack.gaps().get(index);
            if (gap.isCavity()) {
                addPanel(first, index);
                cavities.add(new Cavity(
                        gap, withBridges ? gap.connections(leaves.get(index), leaves.get(index + 1)) : List.of()));
                first = index + 1;
            }
        }
        addPanel(first, leaves.size() - 1);
    }

    private void addPanel(int firstLeaf, int lastLeaf) {
        Panel panel = new Panel(
                stack.leaves().subList(firstLeaf, lastLeaf + 1),
                stack.gaps().subList(firstLeaf, lastLeaf),
                withBridges);
        panels.add(PANELS.get(panel, Panel::bands));
    }

    public static SeaPaths of(Construction construction) {
        return of(LeafStack.of(construction));
    }

    public static SeaPaths of(LeafStack stack) {
        return new SeaPaths(stack, true);
    }

    /** To a point force on the outside, as built. */
    public PointResponse response() {
        PanelResponse[] first = panels.get(0);
        return new PointResponse(
                        Spectrum.ofRatios(band -> first[band].mobility()),
                        Spectrum.ofRatios(band -> first[band].byForce().resonantPower()),
                        Spectrum.ofRatios(band -> first[band].byForce().forcedPower()))
                .through(Spectrum.ofRatios(band -> passed(first[band].byForce(), band, withBridges)));
    }

    /** The radiated power that crosses a bridge or flanks a cavity, which the models of infinite layers leave out. */
    public Spectrum bridged() {
        if (stack.gaps().isEmpty()) {
            return Spectrum.SILENCE;
        }
        Spectrum all = response().radiated();
        Spectrum direct = new SeaPaths(stack, false).response().radiated();
        return Spectrum.ofRatios(band -> Math.max(0, all.ratio(band) - direct.ratio(band)));
    }

    /** The sound reduction index in a laboratory, where nothing flanks the specimen. */
    public Spectrum soundReduction() {
        return Spectrum.ofRatios(band -> {
            Motion outer = panels.get(0)[band].bySound();
            return Math.max(1, 1 / (outer.power() * passed(outer, band, false)));
        });
    }

    /** The fraction of the first panel's sound that reaches the room. */
    private double passed(Motion first, int band, boolean flanked) {
        Motion motion = first.times(1 / first.power());
        double massAbove = panels.get(0)[band].massKgM2();
        double massBelow = 0;
        for (int index = 0; index < cavities.size(); index++) {
            PanelResponse lower = panels.get(index + 1)[band];
            double flanking = flanked ? motion.power() * flanking(ONE_CAVITY_FLANKING, lower.massKgM2()) : 0;
            motion = across(motion, panels.get(index)[band], massAbove, cavities.get(index), lower)
                    .atLeast(flanking);
            massAbove += lower.massKgM2();
            massBelow += lower.massKgM2();
        }
        double inRoom = motion.power() * SharpCavity.throughQuilt(stack.lining(), Bands.exactHz(band));
        return Math.max(inRoom, flanked ? flanking(ALL_CAVITIES_FLANKING, massBelow) : 0);
    }

    private static Motion across(
            Motion motion, PanelResponse upper, double massAbove, Cavity cavity, PanelResponse lower) {
        double airborne = SharpCavity.fraction(upper, massAbove, cavity.gap, lower);
        Motion byBridges = Bridges.drive(motion, upper.inner(), cavity.connections, lower);
        double unlimited = byBridges.power() / motion.power();
        double bridged = Math.min(1, unlimited);
        // Where the air already makes the panels move as one, a bridge only takes over part of its work.
        double byAir = airborne - bridged * Math.min(1, airborne);
        return lower.bySound()
                .times(byAir * motion.power() / lower.transmission())
                .plus(byBridges.times(1 / Math.max(1, unlimited)));
    }

    /** For a floor it falls a little faster than the mass law, as the floor's own transmission does. */
    private static double flanking(double ofLightCeiling, double massKgM2) {
        double heaviness = massKgM2 / FLOOR_KG_M2;
        return ofLightCeiling / (1 + heaviness * heaviness * heaviness);
    }

    /** A test that is stated on a panel's inner leaf is of the whole panel. */
    private static PanelResponse[] asMeasured(PanelResponse[] panel) {
        for (Layer layer : panel[0].inner().layers()) {
            MeasuredReduction test = layer.reduction();
            if (test != null) {
                Spectrum measured = test.inBands(Spectrum.ofRatios(band -> 1 / panel[band].transmission()));
                Arrays.setAll(panel, band -> panel[band].transmitting(1 / measured.ratio(band)));
            }
        }
        return panel;
    }
}
