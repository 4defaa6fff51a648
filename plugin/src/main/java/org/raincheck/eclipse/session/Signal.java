package org.raincheck.eclipse.session;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;

/** Tells views that something changed. */
public final class Signal {
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

    /** Runs the listener now, and on every change until its widget is disposed. */
    public void follow(Widget owner, Runnable listener) {
        listeners.add(listener);
        owner.addListener(SWT.Dispose, event -> listeners.remove(listener));
        listener.run();
    }

    void fire() {
        listeners.forEach(Runnable::run);
    }
}
