package org.raincheck.yaml;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.raincheck.base.InputException;
import org.raincheck.settings.Setting;
import org.raincheck.text.TextFiles;
import org.raincheck.text.Words;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** Reads a settings file into a tree of {@link Setting}s. */
public final class SettingsFile {
    public static final int VERSION = 1;

    /** Counted with aliases expanded, which stops a small file from unfolding without end. */
    private static final int VALUE_LIMIT = 1_000_000;

    private final String fileName;
    private final Path folder;
    private int valueCount;

    private SettingsFile(Path file) {
        this.fileName = file.toString();
        this.folder = file.resolveSibling("");
    }

    public static Setting read(Path file) {
        return parse(TextFiles.read(file), file);
    }

    /** Reads text that is, or will be, saved as this file. */
    public static Setting parse(String text, Path file) {
        SettingsFile reader = new SettingsFile(file);
        Node root = YamlNodes.parse(text, reader.fileName);
        if (root == null || root.getTag().equals(Tag.NULL)) {
            return new Setting("settings", reader.fileName, reader.folder, null, List.of(), List.of());
        }
        if (!(root instanceof MappingNode)) {
            throw new InputException(file + " is not a settings file: it should start with version: " + VERSION + ".");
        }
        Setting settings = reader.convert("settings", root, root, 0);
        settings.get("version").ifPresent(SettingsFile::checkVersion);
        return settings;
    }

    private static void checkVersion(Setting version) {
        if (version.number(1, 1000) != VERSION) {
            throw version.error(version.text() + " is not known to this Raincheck, which reads version " + VERSION
                    + ". Use a newer release.");
        }
    }

    private Setting convert(String key, Node start, Node node, int depth) {
        String place = YamlNodes.place(fileName, start.getStartMark());
        if (++valueCount > VALUE_LIMIT || depth > YamlNodes.DEPTH_LIMIT) {
            throw new InputException(fileName + " has more than a million values, or aliases that unfold without end.");
        }
        if (node instanceof SequenceNode list) {
            List<Setting> items = new ArrayList<>();
            list.getValue().forEach(item -> items.add(convert(key, item, item, depth + 1)));
            items.removeIf(Setting::isBlank);
            return new Setting(key, place, folder, null, List.copyOf(items), List.of());
        }
        if (node instanceof MappingNode group) {
            return new Setting(key, place, folder, null, List.of(), entries(group, depth));
        }
        return new Setting(
                key,
                place,
                folder,
                node.getTag().equals(Tag.NULL) ? null : text((ScalarNode) node),
                List.of(),
                List.of());
    }

    private List<Setting> entries(MappingNode group, int depth) {
        Map<String, Setting> own = new LinkedHashMap<>();
        List<Setting> merged = new ArrayList<>();
        for (NodeTuple tuple : group.getValue()) {
            if (!(tuple.getKeyNode() instanceof ScalarNode key)) {
                throw new InputException(
                        YamlNodes.place(fileName, tuple.getKeyNode().getStartMark()) + ": a key must be plain text.");
            }
            Setting entry = convert(text(key), key, tuple.getValueNode(), depth + 1);
            if (key.getTag().equals(Tag.MERGE)) {
                entry.asList().forEach(base -> merged.addAll(base.entries()));
            } else if (own.put(identity(entry), entry) != null) {
                throw entry.error("is given twice. Keep one of them.");
            }
        }
        merged.forEach(entry -> own.putIfAbsent(identity(entry), entry));
        return List.copyOf(own.values());
    }

    // Punctuation tells the bands 1.25k and 12.5k apart, but not two spellings of one word.
    private static String identity(Setting entry) {
        return entry.key().chars().anyMatch(Character::isDigit) ? entry.key() : Words.key(entry.key());
    }

    // Word processors curl the quotes, which YAML would keep as part of the value.
    private static String text(ScalarNode scalar) {
        String text = scalar.getValue();
        boolean curled = scalar.isPlain()
                && text.length() > 1
                && "“„‘".indexOf(text.charAt(0)) >= 0
                && "”“’".indexOf(text.charAt(text.length() - 1)) >= 0;
        return curled ? text.substring(1, text.length() - 1) : text;
    }
}
