package org.raincheck.cli;

/**
 * One of the program's commands. Its arguments are declared by picocli annotations, and it refuses bad input with an
 * {@link org.raincheck.base.InputException}.
 */
public interface Subcommand {
    /** Does the work and returns an {@link ExitCode}. */
    int run(Terminal terminal);
}
