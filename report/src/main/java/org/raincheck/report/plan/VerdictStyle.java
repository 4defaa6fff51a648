package org.raincheck.report.plan;

import java.util.HexFormat;
import org.raincheck.assessment.Verdict;

/**
 * How a verdict looks everywhere. The symbol carries it for readers who do not see the colour.
 *
 * @param fillRgb a tint for areas and cells, as 0xRRGGBB
 * @param inkRgb for lines and text; legible on the tint and on white
 * @param meaning the verdict in one phrase
 */
public record VerdictStyle(int fillRgb, int inkRgb, String symbol, String meaning) {
    public static final int GLAZING_RGB = 0xBFE3F7;
    public static final int GLAZING_INK_RGB = 0x1F6FA3;

    public static VerdictStyle of(Verdict verdict) {
        return switch (verdict) {
            case FAIL -> new VerdictStyle(0xF6C9C4, 0xA31F16, "✕", "Above the limit");
            case NOT_ASSESSED ->
                new VerdictStyle(0xE0D9F3, 0x563A9C, "?", "A question decides it, or something is missing");
            case MARGINAL ->
                new VerdictStyle(0xFCE7B0, 0x7D5200, "!", "Within the limit, but not with the uncertainty");
            case PASS -> new VerdictStyle(0xD3ECDD, 0x17663F, "✓", "Within the limit, even with the uncertainty");
            case NOT_APPLICABLE -> new VerdictStyle(0xF1F3F5, 0x5A6470, "–", "No noise reaches it, or it has no limit");
        };
    }

    /** Such as {@code A31F16}. */
    public static String hex(int rgb) {
        return HexFormat.of().withUpperCase().toHexDigits(rgb).substring(2);
    }
}
