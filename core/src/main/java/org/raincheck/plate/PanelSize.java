package org.raincheck.plate;

import org.raincheck.base.InputException;
import org.raincheck.base.Numbers;

/** The sides of one pane or bay, between its supports. */
public record PanelSize(double lengthM, double widthM) {
    private static final double SMALLEST_M = 0.05;
    private static final double LARGEST_M = 100;

    /** From text such as {@code 1.5x1.25}, in metres. */
    public static PanelSize parse(String text) {
        String[] sides = text.replaceAll("(?<!m)m(?!m)", "").split("[xX×*]", -1);
        if (sides.length == 2) {
            double length = Numbers.parse(sides[0]).orElse(0);
            double width = Numbers.parse(sides[1]).orElse(0);
            if (Math.min(length, width) >= SMALLEST_M && Math.max(length, width) <= LARGEST_M) {
                return new PanelSize(length, width);
            }
        }
        throw new InputException("A size is two sides from 0.05 to 100 m, such as 1.5x1.25, not \"" + text + "\".");
    }

    public double areaM2() {
        return lengthM * widthM;
    }

    public double perimeterM() {
        return 2 * (lengthM + widthM);
    }

    /** As {@link #parse} reads it. */
    public String text() {
        return Numbers.brief(lengthM, 3) + "x" + Numbers.brief(widthM, 3);
    }
}
