package org.raincheck.assembly;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.Numbers;
import org.raincheck.base.Origin;
import org.raincheck.construction.Layer;
import org.raincheck.construction.Material;
import org.raincheck.construction.Profile;

/** Reads a layer of metal. Modellers draw a sheet at the depth of its ribs, or of the whole roof. */
final class SheetMetal {
    private static final double SHALLOWEST_RIB_M = 0.012;
    private static final double DEEPEST_RIB_M = 0.21;
    private static final double DEEPEST_UNNAMED_RIB_M = 0.1;
    private static final double THICKEST_PLATE_M = 0.025;
    /** Roof sheets are rolled from about 0.7 to 1.4 times their usual gauge. */
    private static final double THIN_GAUGE = 0.7;

    private static final double THICK_GAUGE = 1.4;

    private SheetMetal() {}

    /** The terms are those of the material's name, with the shapes that the type's name adds. */
    static ReadLayer read(DrawnLayer drawn, Material metal, Set<String> terms, String typeName, List<GuessNote> notes) {
        MaterialPractice practice = MaterialPractice.of(metal);
        Profile.Shape shape = shape(terms);
        double drawnM = drawn.thicknessM();
        boolean isGauge = drawnM > 0
                && (practice.allows(drawnM)
                        || (shape == null
                                && terms.contains("plate")
                                && drawnM > practice.mostM()
                                && drawnM <= THICKEST_PLATE_M));
        Profile ribs = shape == null ? null : Dimensions.ribs(drawn.name() + " " + typeName, shape.usual());
        double statedM = drawn.rule().thicknessM();
        if (isGauge && statedM == 0 && drawn.thicknessOrigin() != Origin.ASSUMED) {
            return ReadLayer.known(new Layer(metal, drawnM, ribs), drawn.origin(drawn.thicknessOrigin(), ""));
        }
        boolean isDepth =
                drawnM >= SHALLOWEST_RIB_M && drawnM <= (shape == null ? DEEPEST_UNNAMED_RIB_M : DEEPEST_RIB_M);
        if (ribs == null && statedM <= practice.mostM() && (drawnM >= SHALLOWEST_RIB_M || drawnM == 0)) {
            ribs = Profile.Shape.TRAPEZOIDAL.usual();
        }
        if (ribs != null && isDepth && ribs.equals(ribs.shape().usual())) {
            ribs = deepened(ribs, drawnM, terms);
        }
        String note = isDepth ? Dimensions.text(drawnM) + " is read as the depth of the profile" : "";
        if (statedM > 0) {
            boolean ribbed = ribs != null && statedM < ribs.depthM();
            return ReadLayer.known(
                    new Layer(metal, statedM, ribbed ? ribs : null), drawn.origin(Origin.SETTINGS, note));
        }
        double namedM = Dimensions.thicknessM(drawn.name());
        namedM = practice.allows(namedM) ? namedM : Dimensions.thicknessM(typeName);
        if (practice.allows(namedM)) {
            return ReadLayer.known(new Layer(metal, namedM, ribs), drawn.origin(Origin.NAME, note));
        }
        Layer sheet = new Layer(metal, practice.usualM(), ribs);
        Layer thin = new Layer(metal, Numbers.round(THIN_GAUGE * practice.usualM(), 4), ribs);
        Layer thick = new Layer(metal, Numbers.round(THICK_GAUGE * practice.usualM(), 4), ribs);
        String reason = isDepth
                ? " can only be the depth of a profile"
                : isGauge || drawnM == 0 ? " has no gauge" : " is no real sheet";
        String subject = isGauge ? "\"" + drawn.name() + "\"" : drawn.text();
        notes.add(new GuessNote(
                GuessNote.Topic.THICKNESS, subject + reason + ", so it is taken as " + sheet.text() + "."));
        return ReadLayer.known(sheet, drawn.origin(Origin.ASSUMED, subject + reason))
                .within(OpenPart.ofThickness("the sheet of " + drawn.subject(), sheet, thin, thick));
    }

    /** A lone sheet that is drawn with its real section is profiled, though no name says so. */
    static List<ReadLayer> withDrawnRibs(List<ReadLayer> layers) {
        if (layers.size() != 1) {
            return layers;
        }
        ReadLayer sheet = layers.get(0);
        Layer flat = sheet.layer();
        boolean thinMetal = sheet.is(Material.Kind.METAL)
                && MaterialPractice.of(flat.material()).allows(flat.thicknessM());
        return thinMetal && flat.profile() == null
                ? List.of(sheet.with(flat.withProfile(Profile.Shape.TRAPEZOIDAL.usual())))
                : layers;
    }

    static Profile.@Nullable Shape shape(Set<String> terms) {
        for (Profile.Shape shape :
                List.of(Profile.Shape.STANDING_SEAM, Profile.Shape.CORRUGATED, Profile.Shape.TRAPEZOIDAL)) {
            if (terms.contains(shape.id())) {
                return shape;
            }
        }
        return terms.contains("deck") ? Profile.Shape.TRAPEZOIDAL : null;
    }

    // Deeper ribs lie further apart. Only a deck has ribs of more than 100 mm.
    private static Profile deepened(Profile usual, double drawnM, Set<String> terms) {
        if (drawnM > DEEPEST_UNNAMED_RIB_M && usual.shape() != Profile.Shape.TRAPEZOIDAL && !terms.contains("deck")) {
            return usual;
        }
        double pitchM = Math.max(usual.pitchM(), Math.min(0.3, Numbers.round(3 * drawnM, 2)));
        return new Profile(usual.shape(), drawnM, pitchM, usual.spanM());
    }
}
