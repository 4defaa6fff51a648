package org.raincheck.validation;

/** One comparison on the validation page. {@link Validation} lists them in order. */
@FunctionalInterface
interface Section {
    void write(Page page);
}
