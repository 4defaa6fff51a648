package org.raincheck.ifcopenshell;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.bimserver.plugins.renderengine.RenderEngineException;
import org.ifcopenshell.IfcGeomServerClient;
import org.ifcopenshell.IfcGeomServerClientEntity;
import org.raincheck.base.InputException;
import org.raincheck.base.Progress;
import org.raincheck.base.SafeFiles;
import org.raincheck.base.TemporaryFolder;
import org.raincheck.ifc.schema.IfcFile;
import org.raincheck.text.Words;

/** Has IfcOpenShell mesh one file. The binding has no time-outs, so it works on a thread while the caller keeps watch. */
final class MeshingRun {
    private static final int WATCH_EVERY_MS = 20;

    private final IfcFile file;
    private final Options options;
    private final Map<Integer, Mesh> meshes = new ConcurrentHashMap<>();
    private volatile long lastSignOfLife = System.nanoTime();

    MeshingRun(IfcFile file, Options options) {
        this.file = file;
        this.options = options;
    }

    /** The meshes by their product's number. Fails rather than return a part of them. */
    Map<Integer, Mesh> run(int expectedCount, Progress progress) {
        try (TemporaryFolder folder = TemporaryFolder.create()) {
            Path program = Launcher.prepare(options, folder.path());
            // The other constructors can download an executable.
            watch(new IfcGeomServerClient(program), expectedCount, progress);
            return meshes;
        } catch (IOException e) {
            throw new InputException("Cannot start IfcOpenShell: " + SafeFiles.reason(e) + ".", e);
        } catch (RenderEngineException e) {
            throw new InputException("Cannot start IfcOpenShell: " + e.getMessage() + ".", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Interrupted while IfcOpenShell was working");
        }
    }

    private void watch(IfcGeomServerClient client, int expectedCount, Progress progress) throws InterruptedException {
        ChildProcess child = new ChildProcess(client);
        FutureTask<Boolean> dialogue = new FutureTask<>(() -> converse(client, child));
        Thread worker = new Thread(dialogue, "Raincheck IfcOpenShell");
        worker.setDaemon(true);
        worker.start();
        try {
            while (!hasEnded(dialogue)) {
                child.adopt();
                progress.report("Meshing with IfcOpenShell", Math.min(1, meshes.size() / (double) expectedCount));
                if (System.nanoTime() - lastSignOfLife > options.patience().toNanos()) {
                    throw failure(
                            "gave no answer for " + options.patience().toSeconds() + " s",
                            "RAINCHECK_IFCOPENSHELL_TIMEOUT gives it more seconds.");
                }
            }
            if (!dialogue.get()) {
                throw stopped(child.lastWords());
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            String words = child.lastWords();
            // The binding's message for a program that the system would not start.
            String cause = String.valueOf(e.getCause());
            int start = cause.indexOf("Cannot run program");
            throw stopped(start < 0 ? words : cause.substring(start));
        } finally {
            dialogue.cancel(false);
            child.end(worker);
        }
    }

    private static boolean hasEnded(FutureTask<Boolean> dialogue) throws InterruptedException, ExecutionException {
        try {
            dialogue.get(WATCH_EVERY_MS, TimeUnit.MILLISECONDS);
            return true;
        } catch (TimeoutException stillWorking) {
            return false;
        }
    }

    /** Returns whether the program kept to the protocol up to its last product. The binding hides most failures. */
    private boolean converse(IfcGeomServerClient client, ChildProcess child) throws RenderEngineException {
        try {
            client.initialize();
        } finally {
            child.adopt();
        }
        byte[] text = BodiesOnly.text(file);
        client.loadModel(new ByteArrayInputStream(text), text.length);
        if (!client.isRunning()) {
            return false;
        }
        while (client.hasNext()) {
            lastSignOfLife = System.nanoTime();
            IfcGeomServerClientEntity product = client.getNext();
            if (product == null) {
                return false;
            }
            meshes.merge((int) product.getId(), Mesh.of(product, file.units().lengthM()), Mesh::plus);
        }
        return true;
    }

    private InputException stopped(String lastWords) {
        String hint = options.executable() != null && meshes.isEmpty()
                ? "The executable must be an IfcGeomServer of release 0.6 or later."
                : "The embedded engine may still read the model.";
        return failure("stopped", lastWords.isEmpty() ? hint : "It said: " + lastWords);
    }

    private InputException failure(String event, String remedy) {
        String when = meshes.isEmpty() ? "before the first product" : "after " + Words.count(meshes.size(), "product");
        return new InputException(
                "IfcOpenShell " + event + " " + when + " of " + file.step().shortName() + ". " + remedy);
    }
}
