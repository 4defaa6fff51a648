package org.raincheck.ifc.step;

import java.nio.charset.StandardCharsets;
import java.util.UUID;

/** Makes GlobalIds that stay the same from run to run. */
public final class GlobalIds {
    private static final String ID_DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";

    private GlobalIds() {}

    /** The same valid GlobalId for the same seed. */
    public static String of(String seed) {
        UUID uuid = UUID.nameUUIDFromBytes(seed.getBytes(StandardCharsets.UTF_8));
        char[] id = new char[22];
        long high = uuid.getMostSignificantBits();
        long low = uuid.getLeastSignificantBits();
        for (int place = id.length - 1; place >= 0; place--) {
            id[place] = ID_DIGITS.charAt((int) (low & 63));
            low = (low >>> 6) | (high << 58);
            high >>>= 6;
        }
        return new String(id);
    }
}
