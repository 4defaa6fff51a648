package org.raincheck.report.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Collection;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.Numbers;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Spectrum;

/**
 * Streams one JSON object in UTF-8, alike in every locale. A number that is absent or not finite is written as
 * {@code null}. Closing ends the object and leaves the stream open.
 */
public final class JsonWriter implements Closeable {
    private final JsonGenerator json;

    /** Starts an indented object. */
    public JsonWriter(OutputStream out) throws IOException {
        this(generator(out).setPrettyPrinter(indented()));
    }

    private JsonWriter(JsonGenerator json) throws IOException {
        this.json = json;
        json.writeStartObject();
    }

    /** Starts an object on one line. */
    public static JsonWriter compact(OutputStream out) throws IOException {
        return new JsonWriter(generator(out));
    }

    /** Starts an object, which {@link #end} ends. */
    public JsonWriter object(String name) throws IOException {
        json.writeObjectFieldStart(name);
        return this;
    }

    /** Starts an array of {@link #item}s, which {@link #end} ends. */
    public JsonWriter array(String name) throws IOException {
        json.writeArrayFieldStart(name);
        return this;
    }

    /** Starts an object in the current array, which {@link #end} ends. */
    public JsonWriter item() throws IOException {
        json.writeStartObject();
        return this;
    }

    public JsonWriter end() throws IOException {
        if (json.getOutputContext().inArray()) {
            json.writeEndArray();
        } else {
            json.writeEndObject();
        }
        return this;
    }

    public JsonWriter text(String name, @Nullable String text) throws IOException {
        json.writeStringField(name, text);
        return this;
    }

    /** An empty text is written as {@code null}. */
    public JsonWriter optionalText(String name, @Nullable String text) throws IOException {
        return text(name, text == null || text.isEmpty() ? null : text);
    }

    public JsonWriter texts(String name, Collection<String> texts) throws IOException {
        array(name);
        for (String text : texts) {
            json.writeString(text);
        }
        return end();
    }

    public JsonWriter flag(String name, @Nullable Boolean flag) throws IOException {
        json.writeFieldName(name);
        if (flag == null) {
            json.writeNull();
        } else {
            json.writeBoolean(flag);
        }
        return this;
    }

    public JsonWriter integer(String name, long value) throws IOException {
        json.writeNumberField(name, value);
        return this;
    }

    public JsonWriter integers(String name, Collection<Integer> values) throws IOException {
        array(name);
        for (int value : values) {
            json.writeNumber(value);
        }
        return end();
    }

    /** With at most this many decimals. */
    public JsonWriter number(String name, @Nullable Double value, int decimals) throws IOException {
        json.writeFieldName(name);
        writeNumber(value, decimals);
        return this;
    }

    /** Each with at most this many decimals. */
    public JsonWriter numbers(String name, double @Nullable [] values, int decimals) throws IOException {
        if (values == null) {
            return text(name, null);
        }
        array(name);
        for (double value : values) {
            writeNumber(value, decimals);
        }
        return end();
    }

    /** Decibels, with one decimal. */
    public JsonWriter level(String name, @Nullable Double db) throws IOException {
        json.writeFieldName(name);
        writeLevel(db);
        return this;
    }

    /** Two levels, or {@code null} if there are none. */
    public JsonWriter range(String name, @Nullable Double fromDb, @Nullable Double toDb) throws IOException {
        if (fromDb == null || toDb == null) {
            return text(name, null);
        }
        array(name);
        writeLevel(fromDb);
        writeLevel(toDb);
        return end();
    }

    /** A level for each of the {@link Bands}. */
    public JsonWriter levels(String name, IntToDoubleFunction dbOfBand) throws IOException {
        array(name);
        for (int band = 0; band < Bands.COUNT; band++) {
            writeLevel(dbOfBand.applyAsDouble(band));
        }
        return end();
    }

    public JsonWriter spectrum(String name, @Nullable Spectrum spectrum) throws IOException {
        return spectrum == null ? text(name, null) : levels(name, spectrum::db);
    }

    /** The field {@code bandsHz}. */
    public JsonWriter bands() throws IOException {
        return integers("bandsHz", Bands.NOMINAL_HZ);
    }

    @Override
    public void close() throws IOException {
        // After a failure half-way the text stays unfinished, so that no reader takes it for a whole result.
        if (json.getOutputContext().getParent().inRoot()) {
            json.writeEndObject();
            json.writeRaw('\n');
        }
        json.close();
    }

    private void writeLevel(@Nullable Double db) throws IOException {
        if (db == null || !Double.isFinite(db)) {
            json.writeNull();
        } else {
            json.writeNumber(Numbers.fixed(db, 1));
        }
    }

    private void writeNumber(@Nullable Double value, int decimals) throws IOException {
        if (value == null || !Double.isFinite(value)) {
            json.writeNull();
        } else {
            json.writeNumber(Numbers.brief(value, decimals));
        }
    }

    private static JsonGenerator generator(OutputStream out) throws IOException {
        return new JsonFactory()
                .createGenerator(out)
                .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
                .disable(JsonGenerator.Feature.AUTO_CLOSE_JSON_CONTENT);
    }

    private static DefaultPrettyPrinter indented() {
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("");
        return new DefaultPrettyPrinter(separators)
                .withObjectIndenter(new DefaultIndenter("  ", "\n"))
                .withArrayIndenter(DefaultPrettyPrinter.NopIndenter.instance);
    }
}
