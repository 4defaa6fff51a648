package org.raincheck.equipment.fabric;

import org.jspecify.annotations.Nullable;
import org.raincheck.plate.Plate;
import org.raincheck.plate.Ramp;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Spectrum;

/**
 * A wall or floor between its junctions, with what decides how it vibrates and radiates.
 *
 * @param framed whether it is boards on studs or joists; the leaf is then one face's boards
 * @param measuredK a measured factor K in N s/m, which replaces the estimate of its losses
 * @param measuredEfficiency a measured radiation efficiency
 */
public record Panel(
        ThinPlate leaf,
        double areaM2,
        double widthM,
        boolean framed,
        boolean onGround,
        @Nullable Spectrum measuredK,
        @Nullable Spectrum measuredEfficiency) {

    /** ISO 12354-1, C.3, for heavy elements. */
    private static final double LEAST_LOSS_FACTOR = 0.01;

    /** Bies, Hansen and Howard, Table C.1, for gypsum board and plywood as installed. */
    private static final double FRAMED_LOSS_FACTOR = 0.05;

    /** An estimate of Villot and Jean's "particularly high" loss factor for plates on soil. */
    private static final double GROUND_LOSS_FACTOR = 0.1;

    static final double STUD_SPACING_M = 0.6;

    public static Panel heavy(ThinPlate leaf, double sideM, double otherSideM) {
        return new Panel(leaf, sideM * otherSideM, Math.min(sideM, otherSideM), false, false, null, null);
    }

    public static Panel framed(ThinPlate leaf, double sideM, double otherSideM) {
        return new Panel(leaf, sideM * otherSideM, Math.min(sideM, otherSideM), true, false, null, null);
    }

    public IsoPlate outline() {
        return IsoPlate.of(leaf, areaM2 / widthM, widthM);
    }

    public double massKg() {
        return leaf.massKgM2() * areaM2;
    }

    /** Studs scatter bending waves as edges do, so a framed panel radiates like one of its bays. */
    public double radiationEfficiency(int band) {
        return measuredEfficiency != null
                ? measuredEfficiency.ratio(band)
                : radiating().radiationEfficiency(Bands.nominalHz(band));
    }

    /** The same in every band. */
    public Spectrum radiationEfficiency() {
        IsoPlate radiating = radiating();
        return measuredEfficiency != null
                ? measuredEfficiency
                : Spectrum.ofRatios(band -> radiating.radiationEfficiency(Bands.nominalHz(band)));
    }

    private IsoPlate radiating() {
        return framed ? IsoPlate.of(leaf, widthM, Math.min(widthM, STUD_SPACING_M)) : outline();
    }

    /**
     * Its point mobility in m/(N s). Boards answer alone once half a bending wave fits between their studs. An octave
     * below that, they and the studs move as one ribbed plate.
     */
    public Spectrum mobility() {
        double ofLeaf = leaf.mobility();
        double massKgM2 = leaf.massKgM2();
        double stiffnessNm = leaf.bendingStiffnessNm();
        double bayHz = Math.PI / 2 * Math.sqrt(stiffnessNm / massKgM2) / (STUD_SPACING_M * STUD_SPACING_M);
        double ribbed = new Plate(
                        massKgM2 + DoubleLeaf.STUD_KG_M / STUD_SPACING_M,
                        Math.sqrt(stiffnessNm * (stiffnessNm + DoubleLeaf.STUD_STIFFNESS_NM2 / STUD_SPACING_M)))
                .mobility();
        return Spectrum.ofRatios(band -> !framed
                ? ofLeaf
                : ribbed * Math.pow(ofLeaf / ribbed, Ramp.rising(Bands.nominalHz(band), bayHz / 2, bayHz)));
    }

    /** What it loses in itself and to the ground. */
    public double internalLossFactor() {
        double own = framed ? Math.max(leaf.lossFactor(), FRAMED_LOSS_FACTOR) : leaf.lossFactor();
        return onGround ? own + GROUND_LOSS_FACTOR : own;
    }

    /** The same where its joints and finishes are lumped in with it. */
    public double lumpedLossFactor() {
        return Math.max(internalLossFactor(), LEAST_LOSS_FACTOR);
    }

    /** The part of the airborne sound that passes it by the mass law. */
    double forcedTransmission(int band) {
        return Math.min(1, outline().forcedTransmission(Bands.nominalHz(band)));
    }

    /** The part that passes by resonance. */
    double resonantTransmission(int band) {
        return Math.min(
                1,
                outline()
                        .resonantTransmission(
                                Bands.nominalHz(band), radiationEfficiency(band), typicalLossFactor(band)));
    }

    /** The part that passes in either way. */
    public double transmission(int band) {
        return Math.min(1, forcedTransmission(band) + resonantTransmission(band));
    }

    /** All of its losses: those that were measured, or else this estimate. */
    public double totalLossFactor(int band, double estimate) {
        return measuredK == null
                ? estimate
                : measuredK.ratio(band) / PowerBalance.factorK(Bands.nominalHz(band), 1, massKg());
    }

    /** The part of the installed power that one face radiates, at this total loss factor. */
    public double radiatedShare(int band, double lossFactor) {
        double factorK = PowerBalance.factorK(Bands.nominalHz(band), lossFactor, massKg());
        return PowerBalance.radiatedShare(factorK, radiationEfficiency(band), areaM2);
    }

    /** For a panel whose junctions are not known; a heavy one takes the low end of what buildings show. */
    public double typicalLossFactor(int band) {
        double edges = framed ? 0 : 0.3 / Math.sqrt(Bands.nominalHz(band));
        return totalLossFactor(band, lumpedLossFactor() + edges);
    }
}
