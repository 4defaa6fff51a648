package org.raincheck.bimserver.command;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.filter.FilteringParserDelegate;
import com.fasterxml.jackson.core.filter.JsonPointerBasedFilter;
import com.fasterxml.jackson.core.filter.TokenFilter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.raincheck.assessment.Verdict;
import org.raincheck.base.InputException;
import org.raincheck.base.SafeFiles;
import org.raincheck.bimserver.client.Attachment;
import org.raincheck.bimserver.client.Models;
import org.raincheck.bimserver.client.Revision;
import org.raincheck.bimserver.client.Server;
import org.raincheck.cli.Terminal;
import org.raincheck.report.ReportFormat;
import org.raincheck.workflow.Outputs;

/** What the last check of a revision left on the server. */
final class AttachedResults {
    private static final Duration POLL = Duration.ofMillis(300);

    private final Server server;
    private final List<Attachment> files;

    private AttachedResults(Server server, List<Attachment> files) {
        this.server = server;
        this.files = files;
    }

    /** Waits for a whole set of files. Where the check left a note, fails with that. */
    static AttachedResults await(Server server, Revision revision, Duration patience) {
        long deadline = System.nanoTime() + patience.toNanos();
        while (true) {
            List<Attachment> attached = server.attachments(revision);
            Attachment last = attached.isEmpty() ? null : attached.get(attached.size() - 1);
            if (last != null && last.isNote()) {
                String note = new String(server.content(last), StandardCharsets.UTF_8);
                throw new InputException(String.join(
                        " ", note.lines().filter(line -> !line.isBlank()).toList()));
            }
            List<Attachment> files = lastSet(attached);
            if (files.size() == ReportFormat.values().length) {
                return new AttachedResults(server, files);
            }
            if (System.nanoTime() - deadline >= 0) {
                throw new InputException("There are no results on " + revision.label() + " yet. Check it with raincheck"
                        + " bimserver check, or give a service more time with --wait.");
            }
            LockSupport.parkNanos(POLL.toNanos());
        }
    }

    /** A name that comes again starts the next check, so files of two checks are never mixed. */
    private static List<Attachment> lastSet(List<Attachment> attached) {
        Map<String, Attachment> byName = new LinkedHashMap<>();
        for (Attachment file : attached) {
            if (file.isNote() || byName.containsKey(file.fileName())) {
                byName.clear();
            }
            if (!file.isNote()) {
                byName.put(file.fileName(), file);
            }
        }
        return new ArrayList<>(byName.values());
    }

    Verdict verdict() {
        return files.stream().map(Attachment::verdict).reduce(Verdict.NOT_APPLICABLE, Verdict::worse);
    }

    String outcome() {
        return files.get(0).outcome();
    }

    /**
     * Refuses results of other models than the revision has now. Deleting or restoring a subproject makes no revision,
     * and an older Raincheck left models out.
     */
    void requireModelsOf(Revision revision) {
        if (!server.everHadSubprojects(revision.project())) {
            return;
        }
        Models models = server.models(revision);
        List<String> checked = checkedFileNames();
        if (!models.match(checked)) {
            throw new InputException("The results on " + revision.label() + " are out of date. They are for "
                    + String.join(", ", checked) + ", but the building now has "
                    + (models.checkIns().isEmpty() ? "no model" : models.label())
                    + ". Check it again with raincheck bimserver check.");
        }
    }

    private List<String> checkedFileNames() {
        Attachment json = files.stream()
                .filter(file -> file.fileName().equals(ReportFormat.JSON.fileName()))
                .findFirst()
                .orElseThrow();
        List<String> names = new ArrayList<>();
        try (JsonParser parser = new FilteringParserDelegate(
                new JsonFactory().createParser(server.content(json)),
                new JsonPointerBasedFilter("/files"),
                TokenFilter.Inclusion.ONLY_INCLUDE_ALL,
                false)) {
            if (parser.nextToken() == JsonToken.START_ARRAY) {
                while (parser.nextToken() == JsonToken.VALUE_STRING) {
                    names.add(parser.getText());
                }
            }
        } catch (IOException e) {
            throw new InputException("The attached " + json.fileName() + " is damaged. Check the revision again.", e);
        }
        return names;
    }

    void save(Path folder, Terminal terminal) {
        Outputs.reportFiles(folder).forEach(Outputs::requireWritable);
        List<byte[]> contents = files.stream().map(server::content).toList();
        Outputs.createFolder(folder);
        for (int i = 0; i < files.size(); i++) {
            byte[] content = contents.get(i);
            Path file = folder.resolve(files.get(i).fileName());
            SafeFiles.write(file, out -> out.write(content));
            terminal.err().println("Wrote " + file);
        }
    }
}
