package org.raincheck.cli;

import org.raincheck.base.Progress;

/** Shows a long run's progress on one line of a terminal, and wipes it afterwards. */
public final class ProgressLine implements Progress, AutoCloseable {
    private static final long QUIET_START_NS = 1_500_000_000L;
    private static final long REFRESH_NS = 150_000_000L;
    private static final int WIDTH = 70;

    private final Terminal terminal;
    private volatile long dueNs = System.nanoTime() + QUIET_START_NS;
    private boolean shown;

    public ProgressLine(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void report(String stage, double fraction) {
        if (terminal.showsProgress() && System.nanoTime() - dueNs > 0) {
            dueNs = System.nanoTime() + REFRESH_NS;
            show(Math.round(100 * fraction) + "% " + Terminal.printable(stage));
        }
    }

    @Override
    public synchronized void close() {
        if (shown) {
            show("");
        }
    }

    private synchronized void show(String text) {
        terminal.err().print("\r" + (text + " ".repeat(WIDTH)).substring(0, WIDTH) + "\r");
        terminal.err().flush();
        shown = true;
    }
}
