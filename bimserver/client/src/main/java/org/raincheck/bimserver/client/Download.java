package org.raincheck.bimserver.client;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.bimserver.database.queries.om.DefaultQueries;
import org.bimserver.interfaces.objects.SActionState;
import org.bimserver.interfaces.objects.SLongActionState;
import org.bimserver.interfaces.objects.SSerializerPluginConfiguration;
import org.bimserver.plugins.services.BimServerClientInterface;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.interfaces.ServiceInterface;
import org.raincheck.base.InputException;
import org.raincheck.base.Progress;
import org.raincheck.base.SafeFiles;

/** Saves a revision as IFC files. The library's own method would swallow a broken transfer. */
final class Download {
    private static final String LAST_LINE = "END-ISO-10303-21;";
    private static final int TAIL_LENGTH = 64;

    /** For a guess at the progress: the server does not tell a download's size. */
    private static final double BYTES_PER_OBJECT = 70;

    private final BimServerClientInterface client;
    private final ServiceInterface service;
    private final Models models;
    private final Progress progress;
    private final String task;

    Download(BimServerClientInterface client, Models models, Progress progress) {
        this.client = client;
        this.service = client.getServiceInterface();
        this.models = models;
        this.progress = progress;
        this.task = "download " + models.revision().label();
    }

    /** A file for each model: as one, the server would mix models that have different units. */
    List<Path> into(Path folder) {
        if (models.checkIns().isEmpty()) {
            throw new InputException("Cannot " + task + ": its models belong to subprojects that were deleted.");
        }
        List<Path> files = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (Revision checkIn : models.checkIns()) {
            String name = checkIn.project().fileName() + "-r" + checkIn.number();
            boolean free = taken.add(name.toLowerCase(Locale.ROOT));
            Path file = folder.resolve(name + (free ? "" : "-" + files.size()) + ".ifc");
            long objects =
                    Calls.to(task, () -> service.getRevision(checkIn.id())).getSize();
            long topic = Calls.to(task, () -> prepare(checkIn));
            SafeFiles.write(file, out -> copy(topic, out, objects * BYTES_PER_OBJECT));
            Topics.discard(service, topic);
            files.add(file);
        }
        return files;
    }

    private long prepare(Revision checkIn) throws ServiceException {
        String name = Schemas.serializerName(checkIn.project().schema());
        SSerializerPluginConfiguration serializer = service.getSerializerByName(name);
        if (serializer == null) {
            throw new InputException("Cannot " + task + ": this user has no serializer \"" + name
                    + "\". An administrator can install IfcPlugins on the server for all users.");
        }
        long topic = service.download(Set.of(checkIn.id()), DefaultQueries.allAsString(), serializer.getOid(), false);
        SLongActionState state = client.getRegistry().getProgress(topic);
        if (state != null && state.getState() == SActionState.AS_ERROR) {
            throw new InputException("Cannot " + task + ": " + Topics.refusal(state) + ".");
        }
        return topic;
    }

    /** Throws an IOException only for the file, so that a full disk is not blamed on the network. */
    private void copy(long topic, OutputStream out, double expectedBytes) throws IOException {
        InputStream in = Calls.to(task, () -> client.getDownloadData(topic));
        if (in == null) {
            throw new InputException("Cannot " + task + ": the server sent nothing.");
        }
        byte[] buffer = new byte[1 << 16];
        String tail = "";
        long copied = 0;
        int count;
        while ((count = Calls.to(task, () -> in.read(buffer))) >= 0) {
            out.write(buffer, 0, count);
            int kept = Math.min(count, TAIL_LENGTH);
            tail = tail.substring(Math.max(0, tail.length() - TAIL_LENGTH))
                    + new String(buffer, count - kept, kept, StandardCharsets.ISO_8859_1);
            copied += count;
            progress.report("Downloading", Math.min(1, copied / Math.max(1, expectedBytes)));
        }
        // Closed only at the end: closing reads all that is left, which would hold up a cancellation.
        in.close();
        if (!tail.stripTrailing().endsWith(LAST_LINE)) {
            throw new InputException("Cannot " + task + ": the server stopped before the end of the model.");
        }
    }
}
