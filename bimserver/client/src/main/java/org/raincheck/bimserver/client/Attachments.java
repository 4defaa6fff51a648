package org.raincheck.bimserver.client;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.bimserver.interfaces.objects.SExtendedData;
import org.bimserver.interfaces.objects.SExtendedDataSchema;
import org.bimserver.interfaces.objects.SFile;
import org.bimserver.plugins.services.BimServerClientInterface;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.exceptions.UserException;
import org.bimserver.shared.interfaces.ServiceInterface;
import org.raincheck.assessment.Assessment;
import org.raincheck.base.InputException;
import org.raincheck.base.Progress;
import org.raincheck.report.ReportFormat;

/** Results as the extended data of a revision. Each file has its own schema, by which other programs can find it. */
public final class Attachments {
    /** Of the file that the server takes to be the service's output. */
    public static final String RESULTS_SCHEMA = schemaName(ReportFormat.JSON.fileName());

    /** Every attachment rewrites its schema's record, and the server does not always recover from a clash there. */
    private static final Object ONE_AT_A_TIME = new Object();

    private final BimServerClientInterface client;
    private final ServiceInterface service;

    Attachments(BimServerClientInterface client) {
        this.client = client;
        this.service = client.getServiceInterface();
    }

    void addResults(Revision revision, Assessment assessment, Progress progress) {
        Map<ReportFormat, byte[]> files = new EnumMap<>(ReportFormat.class);
        for (ReportFormat format : ReportFormat.values()) {
            progress.report("Writing the results", files.size() / (double) ReportFormat.values().length);
            files.put(format, bytes(format, assessment));
        }
        int done = 0;
        for (ReportFormat format : files.keySet()) {
            progress.report("Attaching the results", done++ / (double) files.size());
            String title = Attachment.title(assessment, format);
            add(revision, format.fileName(), format.mediaType(), title, files.get(format));
        }
    }

    void addNote(Revision revision, String headline, String text) {
        byte[] content = (text + "\n").getBytes(StandardCharsets.UTF_8);
        add(revision, Attachment.NOTE, "text/plain", Attachment.TITLE_START + headline, content);
    }

    /** Oldest first. */
    List<Attachment> of(Revision revision) {
        return Calls.to("read the attachments of " + revision.label(), () -> {
            List<SExtendedData> attached = new ArrayList<>(service.getAllExtendedDataOfRevision(revision.id()));
            attached.sort(Comparator.comparing(SExtendedData::getAdded));
            return ours(attached, fileNamesBySchema());
        });
    }

    /** A packed file counts once its last part is there. */
    private static List<Attachment> ours(List<SExtendedData> attached, Map<Long, String> fileNamesBySchema) {
        List<Attachment> ours = new ArrayList<>();
        Map<String, List<Long>> partsSoFar = new HashMap<>();
        for (SExtendedData data : attached) {
            String fileName = fileNamesBySchema.get(data.getSchemaId());
            if (fileName == null) {
                continue;
            }
            if (!fileName.endsWith(PackedFile.SUFFIX)) {
                ours.add(new Attachment(List.of(data.getOid()), false, fileName, data.getTitle()));
                continue;
            }
            PackedFile.Part.titled(data.getTitle()).ifPresent(part -> {
                List<Long> ids = partsSoFar.computeIfAbsent(fileName, first -> new ArrayList<>());
                if (part.number() == 1) {
                    ids.clear();
                }
                ids.add(data.getOid());
                if (part.number() == part.count() && ids.size() == part.count()) {
                    String whole = fileName.substring(0, fileName.length() - PackedFile.SUFFIX.length());
                    ours.add(new Attachment(List.copyOf(ids), true, whole, part.fileTitle()));
                }
            });
        }
        return ours;
    }

    /** As a stream: the API would send one text, which the JSON reader refuses above 15 MB. */
    byte[] content(Attachment attachment) {
        String task = "download " + attachment.fileName();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (long id : attachment.dataIds()) {
            long end = out.size()
                    + Calls.to(task, () -> service.getExtendedData(id)).getSize();
            Calls.to(task, () -> {
                client.downloadExtendedData(id, out);
                return id;
            });
            // The server sends a refusal as if it were the file.
            if (out.size() != end) {
                throw new InputException("Cannot " + task + ": the server did not send the whole file.");
            }
        }
        return attachment.packed() ? PackedFile.unpack(out.toByteArray()) : out.toByteArray();
    }

    long resultsSchemaId() throws ServiceException {
        return schemaId(ReportFormat.JSON.fileName(), ReportFormat.JSON.mediaType());
    }

    static byte[] bytes(ReportFormat format, Assessment assessment) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            format.writeFull(assessment, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** Whole wherever the server takes it, so that it opens there with a click. */
    private void add(Revision revision, String fileName, String mediaType, String title, byte[] content) {
        Calls.to("attach " + fileName + " to " + revision.label(), () -> {
            long fileId;
            try {
                fileId = upload(fileName, mediaType, content);
            } catch (ServiceException refusal) {
                if (content.length <= PackedFile.PART_BYTES) {
                    throw refusal;
                }
                addPacked(revision, fileName, title, content);
                return revision;
            }
            link(revision, fileId, fileName, mediaType, title);
            return revision;
        });
    }

    private void addPacked(Revision revision, String fileName, String title, byte[] content)
            throws ServiceException, IOException {
        List<byte[]> parts = PackedFile.pack(content);
        for (int index = 0; index < parts.size(); index++) {
            PackedFile.Part part = new PackedFile.Part(title, index + 1, parts.size());
            long fileId = upload(part.fileName(fileName), PackedFile.MEDIA_TYPE, parts.get(index));
            link(revision, fileId, fileName + PackedFile.SUFFIX, PackedFile.MEDIA_TYPE, part.title());
        }
    }

    private long upload(String fileName, String mediaType, byte[] content) throws ServiceException {
        SFile file = new SFile();
        file.setFilename(fileName);
        file.setMime(mediaType);
        file.setData(content);
        file.setSize(content.length);
        return service.uploadFile(file);
    }

    private void link(Revision revision, long fileId, String fileName, String mediaType, String title)
            throws ServiceException {
        SExtendedData data = new SExtendedData();
        data.setTitle(title);
        data.setFileId(fileId);
        synchronized (ONE_AT_A_TIME) {
            data.setSchemaId(schemaId(fileName, mediaType));
            service.addExtendedDataToRevision(revision.id(), data);
        }
    }

    private long schemaId(String fileName, String mediaType) throws ServiceException {
        Optional<Long> known = findSchema(fileName);
        if (known.isPresent()) {
            return known.get();
        }
        SExtendedDataSchema schema = new SExtendedDataSchema();
        schema.setName(schemaName(fileName));
        schema.setContentType(mediaType);
        schema.setDescription("Raincheck's " + fileName);
        try {
            return service.addExtendedDataSchema(schema);
        } catch (UserException perhapsAddedMeanwhile) {
            return findSchema(fileName).orElseThrow(() -> perhapsAddedMeanwhile);
        }
    }

    private Optional<Long> findSchema(String fileName) throws ServiceException {
        return fileNamesBySchema().entrySet().stream()
                .filter(schema -> schema.getValue().equals(fileName))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private Map<Long, String> fileNamesBySchema() throws ServiceException {
        List<String> fileNames = new ArrayList<>(List.of(Attachment.NOTE));
        Arrays.stream(ReportFormat.values()).map(ReportFormat::fileName).forEach(fileNames::add);
        Map<String, String> ours = new HashMap<>();
        for (String fileName : fileNames) {
            ours.put(schemaName(fileName), fileName);
            ours.put(schemaName(fileName + PackedFile.SUFFIX), fileName + PackedFile.SUFFIX);
        }
        Map<Long, String> found = new HashMap<>();
        for (SExtendedDataSchema schema : service.getAllExtendedDataSchemas()) {
            if (ours.containsKey(schema.getName())) {
                found.put(schema.getOid(), ours.get(schema.getName()));
            }
        }
        return found;
    }

    /** Such as {@code RAINCHECK_REPORT_HTML}. */
    private static String schemaName(String fileName) {
        return "RAINCHECK_"
                + fileName.toUpperCase(Locale.ROOT).replace('.', '_').replace('-', '_');
    }
}
