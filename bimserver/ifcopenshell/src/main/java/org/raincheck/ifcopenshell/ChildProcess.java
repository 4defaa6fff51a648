package org.raincheck.ifcopenshell;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.ifcopenshell.IfcGeomServerClient;
import org.jspecify.annotations.Nullable;

/** The process behind the binding, which neither drains its error output nor offers a way to end it. */
final class ChildProcess {
    private static final int KEPT_CHARACTERS = 400;

    private final IfcGeomServerClient client;
    private @Nullable Process process;
    private @Nullable Thread drain;
    private String lastWords = "";

    ChildProcess(IfcGeomServerClient client) {
        this.client = client;
    }

    /** Takes hold of the process once the binding has started it. */
    synchronized void adopt() {
        if (process != null) {
            return;
        }
        process = started();
        if (process != null) {
            InputStream errors = process.getErrorStream();
            drain = new Thread(() -> drain(errors), "Raincheck IfcOpenShell errors");
            drain.setDaemon(true);
            drain.start();
        }
    }

    /** Waits a moment for the process to end, and then returns the last line of its error output. */
    String lastWords() throws InterruptedException {
        Thread reader;
        synchronized (this) {
            reader = drain;
        }
        if (reader != null) {
            reader.join(1000);
        }
        synchronized (this) {
            String words = lastWords.strip();
            return words.substring(words.lastIndexOf('\n') + 1);
        }
    }

    /** Waits until the starter has either made the process or ended: one made later would run for ever. */
    void end(Thread starter) {
        while (starter.isAlive() && started() == null) {
            LockSupport.parkNanos(Duration.ofMillis(5).toNanos());
        }
        kill();
    }

    /** With its descendants, as the executable may be a script. */
    private synchronized void kill() {
        adopt();
        if (process != null) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.toHandle().destroyForcibly();
        }
    }

    private void drain(InputStream errors) {
        byte[] buffer = new byte[8192];
        try {
            for (int count = errors.read(buffer); count >= 0; count = errors.read(buffer)) {
                keep(new String(buffer, 0, count, StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            // The binding closes the stream when it gives up on the process.
        }
    }

    private synchronized void keep(String words) {
        String all = lastWords + words;
        lastWords = all.substring(Math.max(0, all.length() - KEPT_CHARACTERS));
    }

    private @Nullable Process started() {
        try {
            Field field = IfcGeomServerClient.class.getDeclaredField("process");
            field.setAccessible(true);
            return (Process) field.get(client);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("This version of the IfcOpenShell binding hides its process", e);
        }
    }
}
