package org.raincheck.bimserver.client;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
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
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.exceptions.UserException;
import org.bimserver.shared.interfaces.ServiceInterface;
import org.raincheck.assessment.Assessment;
import org.raincheck.base.Progress;
import org.raincheck.report.ReportFormat;

/** Results as the extended data of a revision. Each file has its own schema, by which other programs can find it. */
public final class Attachments {
    /** Of the file that the server takes to be the service's output. */
    public static final String RESULTS_SCHEMA = schemaName(ReportFormat.JSON.fileName());

    /** Every attachment rewrites its schema's record, and the server does not always recover from a clash there. */
    private static final Object ONE_AT_A_TIME = new Object();

    private final ServiceInterface service;

    Attachments(ServiceInterface service) {
        this.service = service;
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
            Map<Long, String> fileNames = fileNamesBySchema();
            List<Attachment> ours = new ArrayList<>();
            for (SExtendedData data : attached) {
                String fileName = fileNames.get(data.getSchemaId());
                if (fileName != null) {
                    ours.add(new Attachment(data.getFileId(), fileName, data.getTitle()));
                }
            }
            return ours;
        });
    }

    byte[] content(Attachment attachment) {
        return Calls.to("download " + attachment.fileName(), () -> service.getFile(attachment.fileId()))
                .getData();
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

    private void add(Revision revision, String fileName, String mediaType, String title, byte[] content) {
        SFile file = new SFile();
        file.setFilename(fileName);
        file.setMime(mediaType);
        file.setData(content);
        file.setSize(content.length);
        Calls.to("attach " + fileName + " to " + revision.label(), () -> {
            SExtendedData data = new SExtendedData();
            data.setTitle(title);
            data.setSize(content.length);
            data.setFileId(service.uploadFile(file));
            synchronized (ONE_AT_A_TIME) {
                data.setSchemaId(schemaId(fileName, mediaType));
                service.addExtendedDataToRevision(revision.id(), data);
            }
            return data;
        });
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
        Map<String, String> ours = new HashMap<>(Map.of(schemaName(Attachment.NOTE), Attachment.NOTE));
        for (ReportFormat format : ReportFormat.values()) {
            ours.put(schemaName(format.fileName()), format.fileName());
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
