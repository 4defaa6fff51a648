package org.raincheck.eclipse.widgets;

import org.eclipse.swt.graphics.Color;
import org.jspecify.annotations.Nullable;
import org.raincheck.assessment.Verdict;
import org.raincheck.report.plan.VerdictStyle;

/** The colours of the views. Those of the verdicts are the reports' own. */
public final class Colours {
    public static final Color PAPER = rgb(0xFFFFFF);
    public static final Color INK = rgb(0x1F2328);
    public static final Color FAINT = rgb(0x5A6470);
    public static final Color RULE = rgb(0xD8DEE4);
    public static final Color ACCENT = rgb(0x1560D4);
    public static final Color BAR = rgb(0x6F9BD8);
    public static final Color GLAZING = rgb(VerdictStyle.GLAZING_RGB);
    public static final Color GLAZING_INK = rgb(VerdictStyle.GLAZING_INK_RGB);

    private Colours() {}

    public static Color fill(Verdict verdict) {
        return rgb(VerdictStyle.of(verdict).fillRgb());
    }

    public static Color ink(Verdict verdict) {
        return rgb(VerdictStyle.of(verdict).inkRgb());
    }

    /** Null for a verdict that needs no attention. */
    static @Nullable Color flag(Verdict verdict) {
        return verdict == Verdict.PASS || verdict == Verdict.NOT_APPLICABLE ? null : fill(verdict);
    }

    private static Color rgb(int rgb) {
        return new Color(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF);
    }
}
