package org.raincheck.validation;

import static org.raincheck.fixtures.model.MaterialLayer.layer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.raincheck.assessment.Rating;
import org.raincheck.base.Numbers;
import org.raincheck.construction.Catalogue;
import org.raincheck.equipment.fabric.PowerBalance;
import org.raincheck.equipment.fabric.ThinPlate;
import org.raincheck.fixtures.example.RoomBlock;
import org.raincheck.fixtures.model.Level;
import org.raincheck.fixtures.model.MaterialLayer;
import org.raincheck.fixtures.model.ModelBuilder;
import org.raincheck.fixtures.model.Part;
import org.raincheck.fixtures.model.Solid;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Spectrum;

/** Two published cases of a waste pipe, each as an IFC model through the whole calculator. */
final class WastePipeSection implements Section {
    private static final int[] OCTAVES_HZ = {63, 125, 250, 500, 1000, 2000, 4000};
    /** The cistern of EN 12354-5, Annex I.3, as the free velocity of a pipe; its 4 kHz continues the slope. */
    private static final String FALLING = "63:121.7; 125:119.8; 250:107.2; 500:104.9; 1000:98.8; 2000:87.2; 4000:80";

    private static final MaterialLayer BLOCKS = layer("Concrete block", 100);
    private static final double TARGET_DB = 5;

    /** The pipe's mobility over the heavy wall's, from section 3.2 of the paper. */
    private static final double PIPE_OVER_BLOCKS = 100;

    @Override
    public void write(Page page) {
        page.heading("Equipment: a waste pipe");
        page.standing(Page.Standing.SHAPED);
        lightBesideHeavy(page);
        stackInItsDuct(page);
    }

    private static void lightBesideHeavy(Page page) {
        page.paragraph("""
                Bailhache and Villot fixed one pipe to 100 mm concrete blocks, and to a timber frame with 10 mm OSB and
                12.5 mm plasterboard. They measured the mobilities at contacts between the studs: the pipe's and the light wall's
                were of one order, and the heavy wall's a hundredth of that. From these they predicted 15 dB more power in the
                light wall, but levels of the same order behind the two. Only the heavy wall's level was measured, and their
                spectra were not available.

                The pipe here has the mobility that they give, 100 times the heavy wall's, and most of its power at low
                frequencies, for which the cistern of EN 12354-5 lends its shape. They give no phase, so the pipe is tried as a
                damper and as a mass. Each wall stands alone, as the paper counts the direct path. Nothing is fitted: the light
                wall's mobility, its studs and its bare cavity are our usual ones.
                """);
        MaterialLayer[] frame = {layer("OSB", 10), layer("Air", 90), layer("Plasterboard", 12.5)};
        double heavyMobility = ThinPlate.of(Catalogue.standard().material("concrete-block"), 0.1)
                .mobility();
        BiFunction<Double, Integer, Spectrum> behindHeavy =
                (times, phaseDeg) -> behind(times * heavyMobility, phaseDeg, WastePipeSection::inLaboratory, BLOCKS);
        BiFunction<Double, Integer, Spectrum> behindLight =
                (times, phaseDeg) -> behind(times * heavyMobility, phaseDeg, pipe -> {}, frame);
        Spectrum heavy = behindHeavy.apply(PIPE_OVER_BLOCKS, 0);
        Spectrum light = behindLight.apply(PIPE_OVER_BLOCKS, 0);
        List<String> headings = new ArrayList<>(List.of("Light minus heavy, dB"));
        IntStream.of(OCTAVES_HZ).forEach(hz -> headings.add(hz + " Hz"));
        page.table(
                headings,
                List.of(
                        compare(page, "the pipe as a damper", light, heavy),
                        compare(
                                page,
                                "the pipe as a mass",
                                behindLight.apply(PIPE_OVER_BLOCKS, -90),
                                behindHeavy.apply(PIPE_OVER_BLOCKS, -90))));
        page.paragraph("""
                The difference rests on the pipe's own mobility, which the paper's text gives only as a round figure. Boards
                between studs are more mobile than the pipe, so it is the pipe that limits the power that they take:
                """);
        page.table(
                List.of("Pipe's mobility over the heavy wall's", "Light minus heavy as a damper, dB(A)", "As a mass"),
                Stream.of(50.0, PIPE_OVER_BLOCKS, 200.0, 400.0)
                        .map(times -> Stream.concat(
                                        Stream.of(Numbers.brief(times, 0)),
                                        Stream.of(0, -90)
                                                .map(phaseDeg -> Page.db(behindLight
                                                                .apply(times, phaseDeg)
                                                                .totalDbA()
                                                        - behindHeavy
                                                                .apply(times, phaseDeg)
                                                                .totalDbA())))
                                .toList())
                        .toList());
        page.paragraph("""
                **The totals agree, but the spectra do not.** The paper has the concrete wall the louder at low frequencies,
                which our bare cavity lets through. The plate formula also makes the boards some 400 times as mobile as the
                blocks, where about 100 times was measured. One wall is too little to correct either by. Give `sourceMobility`,
                `supportMobility`, `supportFactorK` and `supportRadiationEfficiency` where they are known.
                """);
        page.plot(
                "heavy-light",
                new Plot("One pipe on two walls, direct path", "Normalized level, dB")
                        .line("Concrete blocks", heavy::db)
                        .line("Timber frame", light::db));
    }

    private static List<String> compare(Page page, String input, Spectrum light, Spectrum heavy) {
        double differenceDb = light.totalDbA() - heavy.totalDbA();
        page.target(
                "One pipe gives levels within 5 dB of each other behind Bailhache and Villot's light and heavy walls, with "
                        + input,
                Page.db(differenceDb) + " dB(A) more behind the light one",
                Math.abs(differenceDb) <= TARGET_DB);
        List<String> row = new ArrayList<>(List.of("With " + input));
        IntStream.of(OCTAVES_HZ).forEach(hz -> row.add(Page.db(light.over(heavy).db(Bands.indexOf(hz)))));
        return row;
    }

    /** A lone wall has no junctions, so the heavy one is given the losses of a laboratory: ISO 12354-1, C.3. */
    private static void inLaboratory(Part pipe) {
        double massKgM2 = Catalogue.standard().material("concrete-block").densityKgM3() * BLOCKS.thicknessMm() / 1000;
        pipe.input(
                "SupportFactorK",
                Bands.NOMINAL_HZ.stream()
                        .map(hz -> hz + ":"
                                + Math.round(PowerBalance.factorK(
                                        hz, 0.01 + massKgM2 / (485 * Math.sqrt(hz)), 10 * massKgM2)))
                        .collect(Collectors.joining("; ")));
    }

    private static Spectrum behind(
            double pipeMobility, int phaseDeg, Consumer<Part> measured, MaterialLayer... layers) {
        double thicknessM =
                Stream.of(layers).mapToDouble(MaterialLayer::thicknessMm).sum() / 1000;
        ModelBuilder model = new ModelBuilder("Laboratory");
        Level level = model.storey("Ground", 0);
        level.space("Behind", "Classroom", Solid.box(thicknessM, 0, 0, 5, 4, 2.5));
        level.wall("Wall", Solid.box(0, 0, 0, thicknessM, 4, 2.5)).layers(layers);
        measured.accept(level.pump("Pipe", Solid.box(-0.7, 2, 1.2, 0.1, 0.1, 0.1))
                .input("FreeVelocityDb", FALLING)
                .input("SourceMobility", pipeMobility)
                .input("SourceMobilityPhaseDeg", phaseDeg)
                .input("Airborne", false));
        return Objects.requireNonNull(new EquipmentCase(model, Map.of("equipmentCriteria", "din-4109"))
                .room("Behind")
                .rating()
                .spectrum());
    }

    private static void stackInItsDuct(Page page) {
        page.paragraph("""
                CSTC's Dossier 2016/3.14, which we have at second hand, gives a flush in a 110 mm PVC stack. The stack is
                clamped to a heavy wall, in a duct of two 12.5 mm plasterboards lined with 40 mm of mineral wool, in a bedroom
                of 30 m³. Our model has no data but the pipe's material. The walls of 150 mm calcium silicate, and a
                reverberation time of 0.5 s, are our assumptions.
                """);
        List<List<String>> rows = new ArrayList<>();
        boolean within = true;
        for (Map.Entry<String, Integer> printed :
                List.of(Map.entry("Airborne", 26), Map.entry("Structure-borne", 23), Map.entry("Both", 28))) {
            Rating ours = bedroom(printed.getKey());
            rows.add(List.of(
                    printed.getKey(),
                    printed.getValue().toString(),
                    Page.db(Objects.requireNonNull(ours.levelDbA())),
                    ours.rangeText()));
            within &= Objects.requireNonNull(ours.quietestDbA()) <= printed.getValue()
                    && printed.getValue() <= Objects.requireNonNull(ours.loudestDbA());
        }
        page.table(List.of("Sound", "CSTC, dB(A)", "Our likeliest", "Our range"), rows);
        page.target(
                "CSTC's waste stack lies within our estimated range, for either sound and for both",
                "28 dB(A) in " + rows.get(2).get(3),
                within);
    }

    /** The duct stands in a corner, within the space. */
    private static Rating bedroom(String sound) {
        MaterialLayer wall = layer("Calcium silicate", 150);
        RoomBlock block = new RoomBlock(3, 2, 1, layer("Concrete", 200), wall, wall);
        block.part("1.0.0").body(Solid.box(2.05, 0.1, 0, 2.85, 3.8, 2.77));
        for (Solid side :
                List.of(Solid.box(4.3, 0.075, 0, 0.065, 0.7, 2.77), Solid.box(4.3, 0.71, 0, 0.625, 0.065, 2.77))) {
            block.level(1)
                    .wall("Duct", side)
                    .layers(layer("Plasterboard", 12.5), layer("Plasterboard", 12.5), layer("Mineral wool", 40));
        }
        block.level(1)
                .pipe("Stack", Solid.cylinder(4.85, 0.4, 0.1, 0.055, 2.5))
                .materials("PVC")
                .inSystem("Foul drainage", "SEWAGE")
                .input("Airborne", !sound.equals("Structure-borne"))
                .input("StructureBorne", !sound.equals("Airborne"));
        // The French order's descriptor is the level for 0.5 s while the source runs.
        return new EquipmentCase(block.model(), Map.of("equipmentCriteria", "france-schools"))
                .room("1.0.0")
                .rating();
    }
}
