package org.raincheck.ifc.step;

/**
 * What the reader refuses, set well above real models.
 *
 * @param fileMb of the file, and of everything unpacked from an archive
 * @param records in one file
 */
record SizeLimits(int fileMb, int records) {
    static final SizeLimits STANDARD = new SizeLimits(1500, 40_000_000);

    /** Lists within lists of one record. IFC itself needs three. */
    static final int NESTING = 32;

    /** Distinct class names. The largest IFC schema has under 900. */
    static final int TYPES = 8000;

    static final int HIGHEST_ID = 2_000_000_000;

    long fileBytes() {
        return (long) fileMb << 20;
    }
}
