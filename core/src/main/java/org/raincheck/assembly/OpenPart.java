package org.raincheck.assembly;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.raincheck.construction.Layer;

/** One or more neighbouring layers that were guessed, and what else may be in their place. Told apart by identity. */
final class OpenPart {
    private final OpenScope scope;
    private final String subject;
    private final String likeliestName;
    private final List<Other> others;

    /** Which end of the range a reading is expected at. */
    enum Extreme {
        LOUDEST,
        QUIETEST,
        NEITHER
    }

    /** Its layers are empty if nothing may be there at all. */
    record Other(String name, List<Layer> layers, Extreme extreme) {
        static Other loudest(String name, Layer... layers) {
            return new Other(name, List.of(layers), Extreme.LOUDEST);
        }

        static Other quietest(String name, Layer... layers) {
            return new Other(name, List.of(layers), Extreme.QUIETEST);
        }
    }

    /** The subject is what a question calls it, such as {@code "Insulation"} or {@code the covering}. */
    OpenPart(OpenScope scope, String subject, String likeliestName, List<Other> others) {
        this.scope = scope;
        this.subject = subject;
        this.likeliestName = likeliestName;
        this.others = others;
    }

    /** A layer whose material is known, and which may be thinner or thicker. */
    static OpenPart ofThickness(String subject, Layer likeliest, Layer thinnest, Layer thickest) {
        return new OpenPart(
                OpenScope.THICKNESS,
                subject,
                Dimensions.text(likeliest.thicknessM()),
                Stream.of(
                                Other.loudest(Dimensions.text(thinnest.thicknessM()), thinnest),
                                Other.quietest(Dimensions.text(thickest.thicknessM()), thickest))
                        .filter(other -> !other.layers().equals(List.of(likeliest)))
                        .toList());
    }

    OpenScope scope() {
        return scope;
    }

    String subject() {
        return subject;
    }

    String likeliestName() {
        return likeliestName;
    }

    List<Other> others() {
        return others;
    }

    /** Empty where the likeliest reading is that extreme itself. */
    Optional<Other> at(Extreme extreme) {
        return others.stream().filter(other -> other.extreme == extreme).findFirst();
    }

    /** With further readings, which come first among the extremes. */
    OpenPart plus(OpenScope wider, List<Other> further) {
        boolean renamed = scope == OpenScope.THICKNESS && wider != scope;
        Stream<Other> own = others.stream()
                .map(other -> renamed ? new Other(LayerWords.of(other.layers), other.layers, other.extreme) : other);
        return new OpenPart(
                wider.compareTo(scope) < 0 ? wider : scope,
                subject,
                renamed ? "" : likeliestName,
                Stream.concat(further.stream(), own).toList());
    }
}
