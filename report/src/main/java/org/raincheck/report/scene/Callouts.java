package org.raincheck.report.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.raincheck.report.plan.LabelPlace;
import org.raincheck.report.scene.RoofReadings.Reading;

/** Chooses the few roofs that get a label: the loudest, and those of the first questions. */
final class Callouts {
    private static final int MOST_LOUD = 3;
    private static final int MOST_QUESTIONS = 2;
    private static final int MOST_ANCHORS = 12;
    private static final int LONGEST_NAME = 32;
    /** Below this at most the loudest roof is named. */
    private static final double LOUD_FROM_DBA = 45;

    private record Patch(int solid, RoofSlab slab, Reading reading) {
        double intensityDbA() {
            return Objects.requireNonNullElse(reading.intensityDbA(), Double.NEGATIVE_INFINITY);
        }
    }

    private final Shapes shapes;
    private final Map<String, List<Patch>> byName = new LinkedHashMap<>();
    private final Map<Integer, List<Patch>> byQuestion = new TreeMap<>();

    Callouts(Shapes shapes) {
        this.shapes = shapes;
    }

    void add(int solid, RoofSlab slab, Reading reading) {
        Patch patch = new Patch(solid, slab, reading);
        if (reading.question() > 0) {
            byQuestion
                    .computeIfAbsent(reading.question(), unused -> new ArrayList<>())
                    .add(patch);
        } else if (reading.intensityDbA() != null) {
            byName.computeIfAbsent(reading.name(), unused -> new ArrayList<>()).add(patch);
        }
    }

    /** The loudest roof and the first question come first, since a small view has no room for more. */
    List<Scene.Callout> chosen() {
        List<List<Patch>> loudest = byName.values().stream()
                .map(Callouts::loudestOf)
                .sorted(Comparator.comparingDouble(patches -> -patches.get(0).intensityDbA()))
                .limit(MOST_LOUD)
                .toList();
        // Beside an open question, the figure of a quiet roof would pass for the loudest.
        double fromDbA = loudest.isEmpty() || !byQuestion.isEmpty()
                ? LOUD_FROM_DBA
                : Math.min(LOUD_FROM_DBA, loudest.get(0).get(0).intensityDbA());
        List<List<Patch>> chosen = new ArrayList<>(loudest);
        chosen.removeIf(patches -> patches.get(0).intensityDbA() < fromDbA);
        int place = Math.min(1, chosen.size());
        for (List<Patch> asked :
                byQuestion.values().stream().limit(MOST_QUESTIONS).toList()) {
            chosen.add(place, asked);
            place = chosen.size();
        }
        return chosen.stream().map(this::callout).toList();
    }

    /** Those within half a decibel of the loudest, which comes first, so that the label is true where it points. */
    private static List<Patch> loudestOf(List<Patch> patches) {
        double loudestDbA =
                patches.stream().mapToDouble(Patch::intensityDbA).max().orElseThrow();
        return patches.stream()
                .filter(patch -> patch.intensityDbA() > loudestDbA - 0.5)
                .sorted(Comparator.comparingDouble(patch -> -patch.intensityDbA()))
                .toList();
    }

    private Scene.Callout callout(List<Patch> patches) {
        List<Patch> largest = patches.stream()
                .sorted(Comparator.comparingDouble(
                        patch -> -patch.slab().patch().planAreaM2()))
                .limit(MOST_ANCHORS)
                .toList();
        List<Scene.Anchor> anchors = new ArrayList<>();
        for (Patch patch : largest) {
            LabelPlace.in(patch.slab().patch().outline()).ifPresent(place -> {
                double zM = patch.slab().top().heightM(place.centreXM(), place.centreYM());
                anchors.add(new Scene.Anchor(patch.solid(), shapes.local(place.centreXM(), place.centreYM(), zM)));
            });
        }
        Reading reading = patches.get(0).reading();
        String name = reading.name().replaceFirst(" \\+ .*", " + …");
        return new Scene.Callout(shortened(name) + ": " + reading.finding(), reading.look(), anchors);
    }

    private static String shortened(String name) {
        String line = name.replaceAll("\\s+", " ");
        return line.codePointCount(0, line.length()) <= LONGEST_NAME
                ? line
                : line.substring(0, line.offsetByCodePoints(0, LONGEST_NAME - 1))
                                .strip() + "…";
    }
}
