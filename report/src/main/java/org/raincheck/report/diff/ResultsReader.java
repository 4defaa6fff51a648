package org.raincheck.report.diff;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.raincheck.assessment.Verdict;
import org.raincheck.base.InputException;
import org.raincheck.base.Numbers;
import org.raincheck.base.SafeFiles;
import org.raincheck.report.json.ResultsJson;
import org.raincheck.text.TextFiles;
import org.raincheck.text.Words;

/** Reads a results file in any of the usual encodings, and passes over the fields that it does not know. */
final class ResultsReader {
    private static final int OPENING_BYTES = 4096;

    private final Path file;

    ResultsReader(Path file) {
        this.file = file;
    }

    SavedResults read() {
        Map<?, ?> root = parse();
        if (!(root.get("formatVersion") instanceof Double version) || !(root.get("rooms") instanceof List<?> items)) {
            throw notResults("it lacks formatVersion or rooms");
        }
        if (version != ResultsJson.FORMAT_VERSION) {
            throw new InputException(file + " has format version " + Numbers.brief(version, 3)
                    + ", and this Raincheck reads version " + ResultsJson.FORMAT_VERSION + ". Use a newer Raincheck.");
        }
        List<SavedRoom> rooms = new ArrayList<>();
        Verdict verdict = items.isEmpty() ? Verdict.NOT_ASSESSED : Verdict.NOT_APPLICABLE;
        for (Object item : items) {
            SavedRoom room = room(item, "room " + (rooms.size() + 1));
            rooms.add(room);
            verdict = verdict.worse(room.verdict());
        }
        int proposals = 0;
        Boolean complete = null;
        if (root.get("summary") instanceof Map<?, ?> summary) {
            proposals = summary.get("proposals") instanceof Double count ? count.intValue() : 0;
            verdict = verdict.worse(verdict(summary, "the summary"));
            complete = summary.get("modelComplete") instanceof Boolean stated ? stated : null;
        }
        return new SavedResults(
                text(root, "criteria"), text(root, "rain"), verdict, List.copyOf(rooms), proposals, complete);
    }

    private Map<?, ?> parse() {
        try (JsonParser json = new JsonFactory().createParser(content())) {
            json.nextToken();
            Map<?, ?> root = object(json);
            if (json.nextToken() != null) {
                throw notResults("more follows the results, on line "
                        + json.currentLocation().getLineNr());
            }
            return root;
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            throw notResults("its JSON is broken or cut short" + (at == null ? "" : " on line " + at.getLineNr()));
        } catch (IOException e) {
            throw new InputException("Cannot read " + file + ": " + SafeFiles.reason(e) + ".", e);
        }
    }

    /** Looks at the opening first, so that a large model given by mistake is not loaded. */
    private String content() throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] opening = in.readNBytes(OPENING_BYTES);
            String start =
                    TextFiles.decode(opening).replace("\u00ef\u00bb\u00bf", "").strip();
            if (start.isEmpty()) {
                throw notResults("it is empty");
            }
            if (!start.startsWith("{")) {
                throw notResults(start.startsWith("ISO-10303") ? "it is an IFC model" : "it holds no JSON object");
            }
            ByteArrayOutputStream all = new ByteArrayOutputStream();
            all.writeBytes(opening);
            in.transferTo(all);
            return TextFiles.decode(all.toByteArray());
        }
    }

    /** Of the arrays, only the rooms are kept. */
    private static Map<?, ?> object(JsonParser json) throws IOException {
        Map<String, @Nullable Object> fields = new HashMap<>();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String name = json.currentName();
            if (json.nextToken() == JsonToken.START_ARRAY && name.equals("rooms")) {
                List<@Nullable Object> items = new ArrayList<>();
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    items.add(value(json));
                }
                fields.put(name, items);
            } else {
                fields.put(name, value(json));
            }
        }
        return fields;
    }

    private static @Nullable Object value(JsonParser json) throws IOException {
        return switch (json.currentToken()) {
            case START_OBJECT -> object(json);
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> json.getDoubleValue();
            case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
            case VALUE_NULL -> null;
            default -> json.skipChildren().getText();
        };
    }

    private SavedRoom room(@Nullable Object item, String place) {
        if (!(item instanceof Map<?, ?> room) || !(room.get("globalId") instanceof String globalId)) {
            throw notResults(place + " has no globalId");
        }
        return new SavedRoom(
                globalId,
                text(room, "name"),
                text(room, "longName"),
                text(room, "storey"),
                verdict(room, place),
                noise(room, "rain", place),
                noise(room, "equipment", place));
    }

    private SavedRoom.Noise noise(Map<?, ?> room, String name, String place) {
        if (!(room.get(name) instanceof Map<?, ?> noise)) {
            throw notResults(place + " has no " + name);
        }
        String where = "the " + name + " of " + place;
        return new SavedRoom.Noise(
                verdict(noise, where), level(noise, "levelDbA", where), level(noise, "limitDbA", where));
    }

    private @Nullable Double level(Map<?, ?> noise, String name, String place) {
        Object value = noise.get(name);
        if (value == null || (value instanceof Double level && Double.isFinite(level))) {
            return (Double) value;
        }
        throw notResults(name + " in " + place + " is no number");
    }

    private Verdict verdict(Map<?, ?> owner, String place) {
        String name = text(owner, "verdict");
        for (Verdict verdict : Verdict.values()) {
            if (Words.key(verdict.name()).equals(Words.key(name))) {
                return verdict;
            }
        }
        throw notResults(place + (name.isEmpty() ? " has no verdict" : " has the unknown verdict \"" + name + "\""));
    }

    private static String text(Map<?, ?> owner, String name) {
        return owner.get(name) instanceof String text ? text : "";
    }

    private InputException notResults(String cause) {
        return new InputException(file + " is not a results file: " + cause
                + ". Results come from raincheck check with --format json, or as results.json with --out.");
    }
}
