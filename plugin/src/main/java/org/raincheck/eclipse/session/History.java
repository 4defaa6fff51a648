package org.raincheck.eclipse.session;

import java.util.ArrayDeque;
import java.util.Deque;

/** The edits that can be undone and redone. A step is just the settings' text on its other side. */
final class History {
    record Step(String label, String text) {}

    final Deque<Step> undoable = new ArrayDeque<>();
    final Deque<Step> redoable = new ArrayDeque<>();

    void add(String label, String textBefore) {
        undoable.push(new Step(label, textBefore));
        redoable.clear();
    }

    void clear() {
        undoable.clear();
        redoable.clear();
    }
}
