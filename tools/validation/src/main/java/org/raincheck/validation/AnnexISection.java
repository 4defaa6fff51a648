package org.raincheck.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.raincheck.equipment.fabric.PowerBalance;
import org.raincheck.equipment.source.Habits;
import org.raincheck.equipment.source.SourceData;
import org.raincheck.equipment.source.SourceRule;
import org.raincheck.equipment.transmission.En12354;
import org.raincheck.settings.Setting;
import org.raincheck.spectrum.Decibels;
import org.raincheck.spectrum.Spectrum;

/** The cistern and the whirlpool bath of EN 12354-5. */
final class AnnexISection implements Section {
    private static final double TOLERANCE_DB = 0.2;
    private static final int OCTAVES = 6;

    private final AnnexTable annex = AnnexTable.of("annex-i.csv");
    private final List<List<String>> rows = new ArrayList<>();

    @Override
    public void write(Page page) {
        page.heading("Equipment: EN 12354-5, Annex I");
        page.paragraph("""
                The catalogue's reception-plate powers are installed on the example's wall and floor by the mobility
                approach, and sent along each path with the example's own Dsa and Rij. Normalized levels in dB, with the
                printed value in brackets. The standard was not read: the values are those that the phonometry library
                transcribes. The tolerance allows for inputs that are printed to 0.1 dB.
                """);
        double[] total = new double[OCTAVES];
        double worstDb = 0;
        for (String support : List.of("wall", "floor")) {
            boolean wall = support.equals("wall");
            Spectrum power = installed("cistern", wall ? 0 : 1, wall ? 24.1e-6 : 1.65e-6);
            for (String radiating : List.of("floor", "wall")) {
                String route = support + " " + radiating;
                IntToDoubleFunction path =
                        path(power, "cistern Dsa " + support, "cistern R " + route, wall ? 12.8 : 15.4);
                worstDb = Math.max(
                        worstDb, compare("Cistern, " + support + " to " + radiating, "cistern Lns " + route, path));
                Arrays.setAll(total, octave -> total[octave] + Decibels.toRatio(path.applyAsDouble(octave)));
            }
        }
        compare("Cistern, total", "cistern Lns total", octave -> Decibels.ofRatio(total[octave]));
        IntToDoubleFunction bath =
                path(installed("whirlpool", 0, 1.25e-6), "whirlpool Dsa floor", "whirlpool R 11", 10);
        double bathDb = compare("Whirlpool bath, floor", "whirlpool Lns 11", bath);
        page.table(List.of("Path", "63 Hz", "125 Hz", "250 Hz", "500 Hz", "1 kHz", "2 kHz"), rows);
        double totalDbA = Spectrum.ofRatios(band -> band % 3 == 1 && band / 3 < OCTAVES ? total[band / 3] : 0)
                .totalDbA();
        page.claimWithin("Each cistern path of EN 12354-5, Annex I is reproduced", worstDb, TOLERANCE_DB);
        page.claim(
                "The cistern's total rounds to the printed 29 dB(A)",
                Page.db(totalDbA) + " dB(A)",
                Math.round(totalDbA) == 29);
        page.claimWithin("The whirlpool bath's path is reproduced", bathDb, TOLERANCE_DB);
    }

    static Spectrum installed(String catalogueId, int contact, double mobility) {
        Setting rule = SourceRule.expand(Setting.group("equipment", "Validation", Map.of("catalogue", catalogueId)));
        return SourceData.read(rule, Habits.NONE)
                .contacts()
                .get(contact)
                .installedPower(Spectrum.ofRatios(unused -> mobility))
                .stated();
    }

    private IntToDoubleFunction path(Spectrum power, String adjustment, String reduction, double supportM2) {
        return octave ->
                Decibels.ofRatio((power.ratio(3 * octave) + power.ratio(3 * octave + 1) + power.ratio(3 * octave + 2))
                        * En12354.radiatedShare(
                                Decibels.toRatio(-annex.at(reduction, octave)),
                                Decibels.toRatio(annex.at(adjustment, octave)),
                                supportM2)
                        * PowerBalance.pressurePerPower(PowerBalance.REFERENCE_AREA_M2));
    }

    private double compare(String name, String column, IntToDoubleFunction ours) {
        List<String> row = new ArrayList<>(List.of(name));
        for (int octave = 0; octave < OCTAVES; octave++) {
            row.add(Page.db(ours.applyAsDouble(octave)) + " (" + Page.db(annex.at(column, octave)) + ")");
        }
        rows.add(row);
        return annex.deviation(column, ours);
    }
}
