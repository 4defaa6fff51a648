package org.raincheck.eclipse.bimserver;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.jspecify.annotations.Nullable;
import org.raincheck.eclipse.session.OpenModel;
import org.raincheck.eclipse.session.Session;

/** Check In Results, for a model that came from a server. */
public final class CheckInHandler extends AbstractHandler {
    @Override
    public boolean isEnabled() {
        return Session.get()
                .model()
                .flatMap(model -> Download.of(model.files()))
                .isPresent();
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        OpenModel model = Session.get().model().orElseThrow();
        return new CheckInDialog(model, Download.of(model.files()).orElseThrow()).open();
    }
}
