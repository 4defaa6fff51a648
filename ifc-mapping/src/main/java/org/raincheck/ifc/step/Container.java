package org.raincheck.ifc.step;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.InputException;
import org.raincheck.base.SafeFiles;
import org.raincheck.text.TextFiles;

/**
 * The STEP text of a file, out of its archive and in an encoding that extends ASCII. Everything goes by content.
 */
final class Container {
    private static final int HEAD_BYTES = 1 << 16;

    final byte[] text;

    /** The file's own encoding, if the text had to be turned into UTF-8. */
    final @Nullable Charset utf16;

    final @Nullable String zipEntry;

    private Container(byte[] text, @Nullable Charset utf16, @Nullable String zipEntry) {
        this.text = text;
        this.utf16 = utf16;
        this.zipEntry = zipEntry;
    }

    static byte[] bytesOf(Path file, SizeLimits limits) {
        try (InputStream in = Files.newInputStream(file)) {
            long size = Files.isRegularFile(file) ? Files.size(file) : 0;
            if (size > limits.fileBytes()) {
                throw tooLarge(file.toString(), "it is", limits);
            }
            byte[] head = in.readNBytes(HEAD_BYTES);
            if (!isZip(head)) {
                requireStep(file.toString(), head);
            }
            return readRest(in, head, size, file.toString(), limits);
        } catch (IOException e) {
            throw new InputException("Cannot read " + file + ": " + SafeFiles.reason(e) + ".", e);
        }
    }

    /** In small blocks, because a file channel copies each read through a native buffer of the same size. */
    private static byte[] readRest(InputStream in, byte[] head, long expected, String name, SizeLimits limits)
            throws IOException {
        byte[] bytes = Arrays.copyOf(head, (int) Math.max(expected, head.length));
        int length = head.length;
        while (true) {
            if (length == bytes.length) {
                int next = in.read();
                if (next < 0) {
                    return bytes;
                }
                if (length >= limits.fileBytes()) {
                    throw tooLarge(name, "it is", limits);
                }
                bytes = Arrays.copyOf(bytes, (int) Math.min(limits.fileBytes(), 2L * length + 1));
                bytes[length++] = (byte) next;
            } else {
                int count = in.read(bytes, length, Math.min(1 << 18, bytes.length - length));
                if (count < 0) {
                    return Arrays.copyOf(bytes, length);
                }
                length += count;
            }
        }
    }

    static Container open(String name, byte[] bytes, SizeLimits limits) {
        if (bytes.length > limits.fileBytes()) {
            throw tooLarge(name, "it is", limits);
        }
        try {
            return isZip(bytes) ? unzip(name, bytes, limits) : plain(name, bytes, null);
        } catch (IOException | IllegalArgumentException e) {
            throw refusal(name, "the archive is damaged, cut off or encrypted. Pack or export it again");
        }
    }

    private static Container plain(String name, byte[] bytes, @Nullable String zipEntry) {
        requireStep(name, bytes);
        Charset utf16 = utf16Of(bytes);
        return new Container(utf16 == null ? bytes : narrowed(bytes, bytes.length, utf16), utf16, zipEntry);
    }

    /** The first pass keeps nothing, so that sizes are known before memory is spent on them. */
    private static Container unzip(String name, byte[] archive, SizeLimits limits) throws IOException {
        List<String> models = new ArrayList<>();
        String remark = "";
        int position = 0;
        long modelSize = 0;
        long total = 0;
        byte[] block = new byte[HEAD_BYTES];
        try (ZipInputStream zip = entries(archive)) {
            int seen = 0;
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry(), seen++) {
                int count = zip.readNBytes(block, 0, block.length);
                byte[] head = Arrays.copyOf(block, count);
                long before = total;
                for (; count > 0; count = zip.read(block)) {
                    total += count;
                    if (total > limits.fileBytes()) {
                        throw tooLarge(name, "unpacked, it is", limits);
                    }
                }
                if (!entry.getName().contains("__MACOSX") && isStep(head)) {
                    models.add(entry.getName());
                    position = seen;
                    modelSize = total - before;
                } else if (start(head).contains("<ifcxml") || entry.getName().endsWith(".ifcXML")) {
                    remark = ", only ifcXML. Export it as .ifc";
                }
            }
        }
        if (models.isEmpty()) {
            throw refusal(name, "the archive holds no IFC model" + remark);
        }
        if (models.size() > 1) {
            String some = String.join(", ", models.subList(0, Math.min(10, models.size())));
            throw refusal(
                    name,
                    "the archive holds " + models.size() + " models (" + some + "). Unpack it and name those to check");
        }
        try (ZipInputStream zip = entries(archive)) {
            for (int i = 0; i <= position; i++) {
                zip.getNextEntry();
            }
            return plain(name, readRest(zip, new byte[0], modelSize, name, limits), models.get(0));
        }
    }

    /** Names that are not flagged as UTF-8 may be in any code page, and Latin-1 accepts them all. */
    private static ZipInputStream entries(byte[] archive) {
        return new ZipInputStream(new ByteArrayInputStream(archive), StandardCharsets.ISO_8859_1);
    }

    private static boolean isZip(byte[] bytes) {
        return bytes.length >= 4 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] < 8;
    }

    private static boolean isStep(byte[] bytes) {
        return start(bytes).startsWith("iso-10303-21");
    }

    private static void requireStep(String name, byte[] bytes) {
        if (isStep(bytes)) {
            return;
        }
        String start = start(bytes);
        if (start.isEmpty()) {
            throw refusal(name, "the file is empty");
        }
        if (start.startsWith("<") && (start.contains("ifc") || start.contains("iso_10303_28"))) {
            throw refusal(name, "it is ifcXML, which Raincheck does not read. Export the model as .ifc or .ifcZIP");
        }
        if (start.startsWith("version https://git-lfs")) {
            throw refusal(name, "it is a Git LFS pointer, not an IFC file. Fetch the model with git lfs pull");
        }
        throw refusal(name, "it is not an IFC file (those begin with ISO-10303-21). Export the model as .ifc");
    }

    /** The first words, in lower case, after any byte-order mark, blanks and comments. */
    private static String start(byte[] bytes) {
        Charset utf16 = utf16Of(bytes);
        byte[] head = utf16 == null ? bytes : narrowed(bytes, Math.min(bytes.length, HEAD_BYTES), utf16);
        int from = Blanks.skip(head, Blanks.afterByteOrderMark(head), head.length);
        return new String(head, from, Math.min(600, head.length - from), StandardCharsets.ISO_8859_1)
                .toLowerCase(Locale.ROOT);
    }

    private static @Nullable Charset utf16Of(byte[] bytes) {
        if (bytes.length < 2 || (bytes[0] > 0 && bytes[1] > 0)) {
            return null;
        }
        Charset charset = TextFiles.charsetOf(Arrays.copyOf(bytes, 2));
        return charset.name().startsWith("UTF-16") ? charset : null;
    }

    private static byte[] narrowed(byte[] bytes, int length, Charset utf16) {
        return new String(bytes, 0, length, utf16).getBytes(StandardCharsets.UTF_8);
    }

    private static InputException tooLarge(String name, String subject, SizeLimits limits) {
        return refusal(
                name,
                subject + " larger than the limit of " + limits.fileMb()
                        + " MB. Export the model in parts and name them all");
    }

    static InputException refusal(String name, String cause) {
        return new InputException("Cannot read " + name + ": " + cause + ".");
    }
}
