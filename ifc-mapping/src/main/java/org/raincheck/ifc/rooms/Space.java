package org.raincheck.ifc.rooms;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.Diagnostic;
import org.raincheck.building.Room;
import org.raincheck.building.Room.Kind;
import org.raincheck.ifc.model.Product;
import org.raincheck.ifc.model.SpaceFacts;
import org.raincheck.ifc.overlay.Body;
import org.raincheck.settings.Setting;
import org.raincheck.use.RoomUses;

/** An IfcSpace while it is being surveyed. Its kind is settled once it is known whether it has a roof. */
final class Space implements Thing {
    static final String KIND_INPUT = "Kind";
    static final List<String> KINDS = List.of("room", "attic", "open-air", "gross-volume");

    private final Product product;
    private final SpaceShape shape;
    private final boolean declared;
    private final boolean mayBeOutdoors;
    private volatile Kind kind;
    private volatile boolean roofless;

    Space(Product product, Names names) {
        String choice = Inputs.choice(product.inputs(), KIND_INPUT, KINDS);
        Set<String> meanings = names.meanings(texts(product));
        boolean external = product.predefinedType().equals("EXTERNAL");
        // "Attic bedroom" and "Garden classroom" are rooms.
        boolean lived = (external || !meanings.isEmpty()) && isOccupied(product);
        this.product = product;
        this.shape = SpaceShape.of(this, product);
        this.declared = !choice.isEmpty();
        this.mayBeOutdoors = !lived && (external || meanings.contains("open-air") || meanings.contains("roof-space"));
        if (declared) {
            this.kind = Kind.values()[KINDS.indexOf(choice)];
        } else if (!lived
                && (meanings.contains("gross-volume")
                        || product.predefinedType().equals("GFA"))) {
            this.kind = Kind.GROSS_VOLUME;
        } else if (external && mayBeOutdoors && shape.body() == null) {
            this.kind = Kind.OPEN_AIR;
        } else {
            boolean attic = meanings.contains("attic") || meanings.equals(Set.of("roof-space"));
            this.kind = attic && !lived ? Kind.ATTIC : Kind.ROOM;
        }
    }

    private static String texts(Product product) {
        return product.identity().name() + " / " + product.identity().longName();
    }

    private static boolean isOccupied(Product product) {
        return RoomUses.from(Setting.EMPTY)
                .guess(texts(product) + " / " + Inputs.text(product.inputs(), "Use"))
                .filter(RoomUses::isOccupied)
                .isPresent();
    }

    Product product() {
        return product;
    }

    SpaceShape shape() {
        return shape;
    }

    @Nullable
    Body<Thing> body() {
        return shape.body();
    }

    Kind kind() {
        return kind;
    }

    /** Whether the user has said what kind it is. */
    boolean isDeclared() {
        return declared;
    }

    void markGrossVolume() {
        kind = Kind.GROSS_VOLUME;
    }

    void markRoofless() {
        roofless = true;
        kind = mayBeOutdoors && !declared ? Kind.OPEN_AIR : kind;
    }

    boolean isRoofless() {
        return roofless;
    }

    /** A room whose roof is missing from the model, or else a terrace that is not named as one. */
    boolean isRooflessRoom() {
        return roofless && kind == Kind.ROOM;
    }

    boolean isIndoors() {
        return !roofless && (kind == Kind.ROOM || kind == Kind.ATTIC);
    }

    /** Whether it is indoors and high enough to stand in. */
    boolean isStorey() {
        Body<Thing> body = body();
        return isIndoors() && body != null && body.bounds().heightM() > Columns.HEADROOM_M;
    }

    /** Whether the rooms below it are out of the rain's reach. */
    boolean shields() {
        return kind == Kind.ROOM && isStorey();
    }

    Room toRoom(Cover cover, Storeys storeys) {
        List<Diagnostic> diagnostics = new ArrayList<>();
        if (kind == Kind.ROOM || kind == Kind.ATTIC) {
            diagnostics.addAll(shape.diagnostics());
            diagnostics.addAll(cover.diagnostics());
        } else if (!declared) {
            diagnostics.add(Findings.notARoom(
                    product, kind == Kind.OPEN_AIR ? "is open to the sky" : "is a gross volume around other spaces"));
        }
        Inputs.misspelling(product, KIND_INPUT, KINDS).ifPresent(diagnostics::add);
        Body<Thing> body = body();
        return new Room(
                product.identity(),
                kind,
                storeys.of(product, body == null ? null : body.bounds()),
                new SpaceFacts(product).useHints(),
                product.inputs(),
                shape.floorAreaM2(),
                shape.volumeM3(),
                shape.outline(),
                body == null ? null : body.bounds(),
                kind == Kind.OPEN_AIR ? List.of() : cover.patches(),
                List.copyOf(diagnostics));
    }
}
