package org.raincheck.ifc.step;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.Checksum;
import org.raincheck.base.Diagnostic;
import org.raincheck.base.Progress;

/** A file after ISO 10303-21: its bytes, and an index of its records. Safe for several threads. */
public final class StepFile {
    private final String name;
    private final byte[] bytes;
    private final Container container;
    private final RecordIndex index;
    private final FileFlaws damage;
    private final String[] typeNames;
    private final Map<String, Integer> typeNumbers = new HashMap<>();
    private final List<String> schemas;
    private final int dataEnd;

    private StepFile(String name, byte[] bytes, Container container, Indexer indexer) {
        this.name = name;
        this.bytes = bytes;
        this.container = container;
        this.index = indexer.index;
        this.damage = indexer.damage;
        this.typeNames = indexer.types.names().toArray(new String[0]);
        this.schemas = List.copyOf(indexer.schemas);
        this.dataEnd = indexer.dataEnd;
        for (int type = 0; type < typeNames.length; type++) {
            typeNumbers.put(typeNames[type], type);
        }
    }

    /** Reads plain or zipped STEP, and throws an InputException for anything else. */
    public static StepFile read(Path file, Progress progress) {
        return of(file.toString(), Container.bytesOf(file, SizeLimits.STANDARD), progress);
    }

    /** As {@link #read}, from bytes that nobody changes afterwards. The name is for messages. */
    public static StepFile of(String name, byte[] bytes, Progress progress) {
        return of(name, bytes, progress, SizeLimits.STANDARD);
    }

    static StepFile of(String name, byte[] bytes, Progress progress, SizeLimits limits) {
        Container container = Container.open(name, bytes, limits);
        Indexer indexer = new Indexer(name, container.text, limits);
        indexer.run(progress);
        StepFile file = new StepFile(name, bytes, container, indexer);
        for (int id : indexer.suspects) {
            Entity suspect = file.entity(id);
            if (suspect != null) {
                RecordParser.parse(suspect);
            }
        }
        return file;
    }

    /** As given, for messages. */
    public String name() {
        return name;
    }

    /** The name without its folders. */
    public String shortName() {
        return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    }

    /** Of the file as it was read, archive and all. */
    public String sha256() {
        return Checksum.sha256(bytes);
    }

    /** What FILE_SCHEMA lists. */
    public List<String> schemas() {
        return schemas;
    }

    public @Nullable Entity entity(int id) {
        int row = index.rowOf(id);
        return row < 0 ? null : new Entity(this, id, row);
    }

    /** The classes that occur, in capitals. */
    public Set<String> types() {
        return Collections.unmodifiableSet(typeNumbers.keySet());
    }

    /** The records of exactly this class, named in capitals, by rising number. */
    public List<Entity> all(String type) {
        return all(List.of(type));
    }

    /** The records of exactly these classes, by rising number, so that the order in the file never matters. */
    public List<Entity> all(Collection<String> types) {
        int[] ids = {};
        for (String type : types) {
            Integer number = typeNumbers.get(type);
            if (number != null) {
                int[] more = index.idsOf(number);
                ids = Arrays.copyOf(ids, ids.length + more.length);
                System.arraycopy(more, 0, ids, ids.length - more.length, more.length);
            }
        }
        Arrays.sort(ids);
        List<Entity> entities = new ArrayList<>(ids.length);
        for (int id : ids) {
            entities.add(new Entity(this, id, index.rowOf(id)));
        }
        return entities;
    }

    /** The flaws met so far. Those within values show when their record is parsed, so ask last. */
    public List<Diagnostic> diagnostics() {
        return damage.diagnostics(shortName());
    }

    /**
     * The text that all offsets refer to; not a copy. These are the bytes of the file or of its {@link #zipEntry},
     * with any byte-order mark, except that {@link #utf16} has become UTF-8.
     */
    public byte[] text() {
        return container.text;
    }

    /** If the file is in UTF-16: the charset that turns the text, decoded as UTF-8, back into its bytes. */
    public Optional<Charset> utf16() {
        return Optional.ofNullable(container.utf16);
    }

    /** The model's name within the archive, if the file is one. */
    public Optional<String> zipEntry() {
        return Optional.ofNullable(container.zipEntry);
    }

    /** The offset of the ENDSEC that closes the last DATA section. */
    public int dataEnd() {
        return dataEnd;
    }

    /** The highest number that a record has or is referred to by, so that new records mend no dangling reference. */
    public int highestId() {
        return Math.max(index.highestId, damage.highestMissingId());
    }

    String typeAt(int row) {
        return typeNames[index.types[row]];
    }

    RecordIndex index() {
        return index;
    }

    FileFlaws damage() {
        return damage;
    }
}
