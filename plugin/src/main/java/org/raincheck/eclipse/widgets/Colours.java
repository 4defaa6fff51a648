package org.raincheck.eclipse.widgets;

import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.jspecify.annotations.Nullable;
import org.raincheck.assessment.Verdict;
import org.raincheck.report.plan.VerdictStyle;

/** The colours of the views, for a light or a dark desktop. On a light one, those of the verdicts are the reports' own. */
public final class Colours {
    private static final boolean DARK = isDesktopDark();

    public static final Color PAPER = either(0xFFFFFF, 0x26282C);
    public static final Color INK = either(0x1F2328, 0xE8EBEF);
    public static final Color FAINT = either(0x5A6470, 0xA8B1BB);
    public static final Color RULE = either(0xD8DEE4, 0x454A52);
    public static final Color ACCENT = either(0x1560D4, 0x7DB4FF);
    public static final Color BAR = either(0x6F9BD8, 0x5F8CCB);
    public static final Color DUCT = either(0x2B6F77, 0x7CCFD8);
    public static final Color GLAZING = either(VerdictStyle.GLAZING_RGB, 0x24506B);
    public static final Color GLAZING_INK = either(VerdictStyle.GLAZING_INK_RGB, 0x8CCBF2);

    private Colours() {}

    public static Color fill(Verdict verdict) {
        return either(
                VerdictStyle.of(verdict).fillRgb(),
                switch (verdict) {
                    case FAIL -> 0x5C2A27;
                    case NOT_ASSESSED -> 0x3F3563;
                    case MARGINAL -> 0x54431A;
                    case PASS -> 0x234433;
                    case NOT_APPLICABLE -> 0x33363B;
                });
    }

    public static Color ink(Verdict verdict) {
        return either(
                VerdictStyle.of(verdict).inkRgb(),
                switch (verdict) {
                    case FAIL -> 0xFFA198;
                    case NOT_ASSESSED -> 0xC9B6FF;
                    case MARGINAL -> 0xF2C55C;
                    case PASS -> 0x7FD9A4;
                    case NOT_APPLICABLE -> 0xA8B1BB;
                });
    }

    /** Each as 0xRRGGBB. */
    public static Color either(int onLight, int onDark) {
        return rgb(DARK ? onDark : onLight);
    }

    /** Null for a verdict that needs no attention. */
    static @Nullable Color flag(Verdict verdict) {
        return verdict == Verdict.PASS || verdict == Verdict.NOT_APPLICABLE ? null : fill(verdict);
    }

    private static Color rgb(int rgb) {
        return new Color(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF);
    }

    /** The system's lists are dark, or the IDE paints its own dark theme over them. */
    private static boolean isDesktopDark() {
        Display display = Display.getCurrent();
        if (display == null) {
            return false;
        }
        String theme = new ScopedPreferenceStore(InstanceScope.INSTANCE, "org.eclipse.e4.ui.css.swt.theme")
                .getString("themeid");
        return theme.contains("dark")
                || display.getSystemColor(SWT.COLOR_LIST_BACKGROUND).getRGB().getHSB()[2] < 0.5;
    }
}
