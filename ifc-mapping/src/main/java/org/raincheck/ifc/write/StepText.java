package org.raincheck.ifc.write;

import java.util.HexFormat;
import org.raincheck.base.Numbers;

/** Values as ISO 10303-21 spells them: ASCII alone, and alike in every locale. */
final class StepText {

    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private StepText() {}

    static String string(String text) {
        StringBuilder quoted = new StringBuilder("'");
        for (int index = 0; index < text.length(); ) {
            int point = text.codePointAt(index);
            index += Character.charCount(point);
            if (point > Character.MAX_VALUE) {
                quoted.append("\\X4\\").append(HEX.toHexDigits(point)).append("\\X0\\");
            } else if (point < ' ' || point > '~') {
                // Half a surrogate pair is no character, and a NUL cuts strings short in other readers.
                char safe = point == 0 || Character.isSurrogate((char) point) ? '\uFFFD' : (char) point;
                quoted.append("\\X2\\").append(HEX.toHexDigits(safe)).append("\\X0\\");
            } else if (point == '\'' || point == '\\') {
                quoted.append((char) point).append((char) point);
            } else {
                quoted.append((char) point);
            }
        }
        return quoted.append('\'').toString();
    }

    /** Of a finite number; always with a point. */
    static String real(double value, int decimals) {
        String digits = Numbers.brief(value, decimals);
        return digits.indexOf('.') < 0 ? digits + "." : digits;
    }
}
