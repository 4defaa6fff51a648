package org.raincheck.base;

/** Raincheck's own version. */
public final class Version {
    public static final String NUMBER = "0.1.0";

    private Version() {}
}
