package org.raincheck.eclipse.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.jspecify.annotations.Nullable;

/** One part of a {@link Page}, which stacks them from the top down. */
public sealed interface Block {
    /** The gap above it. */
    int spacePx();

    /**
     * A picture as wide as the page.
     *
     * @param description stands for it when the page is copied or read aloud
     */
    record Figure(int spacePx, int heightPx, String description, BiConsumer<GC, Rectangle> painter) implements Block {}

    /** A stretch of text in one style; with an action, a link. */
    record Run(
            String text, Fonts font, Color colour, @Nullable Runnable action) {}

    /** A paragraph that wraps, with an optional icon before it and an optional figure at its right. */
    final class Line implements Block {
        private static final Pattern BEFORE_UNIT =
                Pattern.compile("(?<=\\d) (?=dB|mm|k?Hz|m²|m³|pass|fail|marginal|not a)|(?<=\\d not) ");

        final List<Run> runs = new ArrayList<>();
        final List<Run> rightRuns = new ArrayList<>();

        @Nullable
        Image icon;

        int indentPx;
        private final int spacePx;
        private List<Run> adding = runs;

        public Line(int spacePx) {
            this.spacePx = spacePx;
        }

        @Override
        public int spacePx() {
            return spacePx;
        }

        public Line text(String text) {
            return styled(text, Fonts.BODY, Colours.INK);
        }

        public Line bold(String text) {
            return styled(text, Fonts.BOLD, Colours.INK);
        }

        public Line faint(String text) {
            return styled(text, Fonts.SMALL, Colours.FAINT);
        }

        public Line styled(String text, Fonts font, Color colour) {
            adding.add(new Run(BEFORE_UNIT.matcher(text).replaceAll("\u00a0"), font, colour, null));
            return this;
        }

        public Line link(String text, Runnable action) {
            return link(text, Fonts.BODY, action);
        }

        public Line link(String text, Fonts font, Runnable action) {
            adding.add(new Run(text, font, Colours.ACCENT, action));
            return this;
        }

        /** What is added from here on stands at the right edge. */
        public Line right() {
            adding = rightRuns;
            return this;
        }

        public Line icon(Image image) {
            icon = image;
            return this;
        }

        public Line indent(int pixels) {
            indentPx = pixels;
            return this;
        }
    }
}
