package org.raincheck.eclipse.detail;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.raincheck.assembly.Assembly;
import org.raincheck.assessment.EquipmentResult;
import org.raincheck.assessment.NoiseResult;
import org.raincheck.assessment.RainResult;
import org.raincheck.assessment.RainSurface;
import org.raincheck.assessment.SourceSummary;
import org.raincheck.base.Numbers;
import org.raincheck.construction.Layer;
import org.raincheck.eclipse.edit.Editors;
import org.raincheck.eclipse.widgets.Block;
import org.raincheck.eclipse.widgets.Fonts;
import org.raincheck.noise.RoofNoise;
import org.raincheck.spectrum.Decibels;
import org.raincheck.spectrum.Spectrum;

/** Each surface's and each source's share of a room's noise. */
final class Contributions {
    static final int MOST_SHOWN = 12;

    private static final int PATHS_SHOWN = 3;
    private static final int INDENT_PX = 10;

    private Contributions() {}

    static List<Block> of(NoiseResult noise) {
        return switch (noise.kind()) {
            case RAIN -> ofRain((RainResult) noise);
            case EQUIPMENT -> ofEquipment((EquipmentResult) noise);
        };
    }

    /** Surfaces of one build-up are shown as one: a glazed roof may have a hundred panes. */
    private static List<Block> ofRain(RainResult rain) {
        Map<Assembly, List<RainSurface>> byAssembly = rain.surfaces().stream()
                .collect(Collectors.groupingBy(RainSurface::assembly, LinkedHashMap::new, Collectors.toList()));
        List<List<RainSurface>> groups = byAssembly.values().stream()
                .sorted(Comparator.comparingDouble(group -> -levelDbA(group)))
                .toList();
        List<Block> blocks = new ArrayList<>();
        for (List<RainSurface> group : groups.stream().limit(MOST_SHOWN).toList()) {
            RainSurface loudest = group.get(0);
            share(
                    blocks,
                    loudest.assembly().name(),
                    () -> Editors.roof(loudest),
                    levelDbA(group),
                    levelDbA(rain.surfaces()));
            blocks.add(new Block.Line(4).faint(facts(group)));
            layers(blocks, loudest.assembly());
        }
        headed("Surfaces", groups.size(), blocks);
        if (rain.allowedIntensityDbA() != null) {
            blocks.add(new Block.Line(10)
                    .faint("To meet the limit, the whole wetted area may have an LIA of "
                            + Numbers.fixed(rain.allowedIntensityDbA(), 1) + " dB(A)."));
        }
        return blocks;
    }

    private static List<Block> ofEquipment(EquipmentResult equipment) {
        double totalDbA = Decibels.ofRatio(equipment.sources().stream()
                .mapToDouble(part -> part.levelDbA() == null ? 0 : Decibels.toRatio(part.levelDbA()))
                .sum());
        List<Block> blocks = new ArrayList<>();
        for (EquipmentResult.Contribution part :
                equipment.sources().stream().limit(MOST_SHOWN).toList()) {
            SourceSummary source = part.source();
            Runnable edit = () -> Editors.source(source);
            if (part.levelDbA() == null) {
                blocks.add(new Block.Line(10)
                        .link(source.identity().label(), edit)
                        .right()
                        .faint("no data"));
            } else {
                share(blocks, source.identity().label(), edit, part.levelDbA(), totalDbA);
            }
            blocks.add(new Block.Line(4).faint(facts(source)));
            part.paths().stream()
                    .limit(PATHS_SHOWN)
                    .forEach(path -> blocks.add(new Block.Line(2)
                            .indent(INDENT_PX)
                            .text(path.description())
                            .right()
                            .faint(Numbers.fixed(path.levelDbA(), 1))));
        }
        headed("Sources", equipment.sources().size(), blocks);
        return blocks;
    }

    private static void headed(String title, int count, List<Block> blocks) {
        if (count > 0) {
            blocks.add(
                    0,
                    new Block.Line(16)
                            .bold(title)
                            .faint(
                                    count > MOST_SHOWN
                                            ? "  the loudest " + MOST_SHOWN + " of " + count
                                            : "  click one to change it"));
        }
    }

    private static void share(List<Block> blocks, String name, Runnable edit, double levelDbA, double totalDbA) {
        boolean silent = Double.isInfinite(levelDbA);
        double percent = silent ? 0 : 100 * Decibels.toRatio(levelDbA - totalDbA);
        blocks.add(new Block.Line(10)
                .link(name, edit)
                .right()
                .faint(silent ? "" : Numbers.fixed(levelDbA, 1) + " dB(A)  ")
                .bold(Numbers.fixed(percent, 0) + "%"));
        blocks.add(Figures.share(percent));
    }

    private static void layers(List<Block> blocks, Assembly assembly) {
        List<Layer> layers = assembly.construction().layers();
        for (int index = 0; index < layers.size(); index++) {
            Layer layer = layers.get(index);
            Block.Line line = new Block.Line(4)
                    .indent(INDENT_PX)
                    .text(layer.material().name() + (layer.profile() == null ? "" : ", profiled"));
            blocks.add(line);
            if (index < assembly.origins().size()) {
                Assembly.LayerOrigin origin = assembly.origins().get(index);
                if (!origin.modelName().isBlank()) {
                    line.faint("  for ")
                            .link(origin.modelName(), Fonts.SMALL, () -> Editors.material(origin.modelName()));
                }
                blocks.add(new Block.Line(0).indent(INDENT_PX).faint(why(origin)));
            }
            line.right().text(Numbers.brief(1000 * layer.thicknessM(), 2) + " mm");
        }
    }

    private static String why(Assembly.LayerOrigin origin) {
        String from = origin.material() == origin.thickness()
                ? "From " + origin.material().phrase()
                : "Material from " + origin.material().phrase() + ", thickness from "
                        + origin.thickness().phrase();
        return origin.note().isEmpty() ? from : from + ". " + origin.note();
    }

    private static String facts(List<RainSurface> group) {
        RainSurface loudest = group.get(0);
        RoofNoise noise = loudest.noise();
        return Numbers.brief(group.stream().mapToDouble(RainSurface::areaM2).sum(), 1) + " m²"
                + (group.size() > 1
                        ? " in " + group.size() + " parts"
                        : " at " + Numbers.fixed(loudest.slopeDeg(), 0) + "°")
                + ", LIA " + Numbers.fixed(noise.intensity().rainDbA(), 1) + " dB(A), "
                + loudest.assembly().basis().id()
                + (noise.validated() ? "." : ". No measurement stands behind the model of this kind of roof.");
    }

    private static String facts(SourceSummary source) {
        return Stream.of(
                        source.room() == null ? "" : "In " + source.room().label(),
                        source.support() == null
                                ? ""
                                : "Fixed to " + source.support().label(),
                        source.data() == null ? "" : "Data: " + source.data(),
                        source.allowedPowerDbA() == null
                                ? ""
                                : "Allowed installed power " + Numbers.fixed(source.allowedPowerDbA(), 1) + " dB(A)")
                .filter(fact -> !fact.isEmpty())
                .collect(Collectors.joining(". "));
    }

    private static double levelDbA(List<RainSurface> surfaces) {
        return surfaces.stream()
                .map(RainSurface::level)
                .reduce(Spectrum.SILENCE, Spectrum::plus)
                .rainDbA();
    }
}
