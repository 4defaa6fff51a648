package org.raincheck.bimserver.client;

import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.bimserver.interfaces.objects.SLongActionState;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.interfaces.ServiceInterface;

/** Long actions of the server, each of which reports under a topic. */
final class Topics {
    private Topics() {}

    static String refusal(SLongActionState failed) {
        return Calls.quoted(failed.getErrors().stream().filter(Objects::nonNull).collect(Collectors.joining(", ")));
    }

    static void discard(ServiceInterface service, long topic) {
        try {
            service.cleanupLongAction(topic);
        } catch (ServiceException e) {
            // The work is done, and failing it now would invite a duplicate. The server drops old topics itself.
        }
    }

    static void pause(Duration time) {
        try {
            Thread.sleep(time.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Interrupted while waiting for the server");
        }
    }
}
