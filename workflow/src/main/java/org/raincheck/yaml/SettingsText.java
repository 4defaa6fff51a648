package org.raincheck.yaml;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import org.raincheck.settings.Match;
import org.raincheck.settings.Setting;
import org.raincheck.settings.SettingsEdit;
import org.raincheck.text.Words;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.nodes.CollectionNode;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** The text of a settings file. An edit splices it in place, so that comments and layout stay as the user left them. */
public final class SettingsText {
    private final String text;
    private final Path file;

    /** The file need not exist yet; it names the text in messages and anchors the paths in it. */
    public SettingsText(String text, Path file) {
        this.text = text.isEmpty() || text.endsWith("\n") ? text : text + "\n";
        this.file = file;
    }

    public String text() {
        return text;
    }

    public Path file() {
        return file;
    }

    public Setting settings() {
        return SettingsFile.parse(text, file);
    }

    public SettingsText with(SettingsEdit edit) {
        if (!(YamlNodes.parse(text, file.toString()) instanceof MappingNode)) {
            return new SettingsText(text + "version: " + SettingsFile.VERSION + "\n", file).with(edit);
        }
        if (edit.section().isEmpty()) {
            return withValues(SettingsText::root, edit.values());
        }
        List<Setting> rules = settings().list(edit.section());
        OptionalInt existing = edit.ruleToChange(rules);
        if (existing.isPresent()) {
            return withValues(edited -> edited.rules(edit.section()).get(existing.getAsInt()), edit.values());
        }
        return edit.onlyRemoves() ? this : withNewRule(edit);
    }

    public SettingsText with(List<SettingsEdit> edits) {
        SettingsText edited = this;
        for (SettingsEdit edit : edits) {
            edited = edited.with(edit);
        }
        return edited;
    }

    /** Adds the rule even if there is one with its match, as each source that is added to a room needs its own. */
    public SettingsText withNewRule(SettingsEdit edit) {
        int index = settings().list(edit.section()).size();
        return with(new SettingsEdit("", "", Map.of()))
                .withRule(edit.section(), "match: " + YamlValues.match(edit.matches()))
                .withValues(edited -> edited.rules(edit.section()).get(index), edit.values());
    }

    /** Takes a rule out of a list, by its index there. */
    public SettingsText withoutRule(String section, int index) {
        MappingNode rule = rules(section).get(index);
        return standsOnItsOwnLines(section, rule)
                ? spliced(firstLine(rule), afterLastLine(rule), "")
                : spliced(offset(rule.getStartMark()), end(rule), "{}");
    }

    /** It moves to the end with its comments, so that it still wins over the facts that it changed as a proposal. */
    public SettingsText withProposalAsFact(String section, int index) {
        SettingsText fact =
                withValues(edited -> edited.rules(section).get(index), Map.of(SettingsEdit.PROPOSED, "false"));
        return index == rules(section).size() - 1 ? fact : fact.withRuleLast(section, index);
    }

    private SettingsText withRuleLast(String section, int index) {
        List<MappingNode> rules = rules(section);
        MappingNode rule = rules.get(index);
        if (!standsOnItsOwnLines(section, rule)) {
            Setting moved = settings().list(section).get(index);
            Map<String, Object> values = new TreeMap<>();
            moved.without("match").entries().stream()
                    .filter(entry -> !entry.isBlank())
                    .forEach(entry -> values.put(entry.key(), entry.plain()));
            return withoutRule(section, index).withNewRule(new SettingsEdit(section, Match.texts(moved), values));
        }
        int from = firstLine(rule);
        while (text.substring(lineStart(from - 1), from).strip().startsWith("#")) {
            from = lineStart(from - 1);
        }
        int listEnd = afterLastLine(rules.get(rules.size() - 1));
        return spliced(listEnd, listEnd, text.substring(from, afterLastLine(rule)))
                .spliced(from, afterLastLine(rule), "");
    }

    private boolean standsOnItsOwnLines(String section, MappingNode rule) {
        return entry(root(), section).orElseThrow().getValueNode() instanceof SequenceNode items
                && items.getFlowStyle() != FlowStyle.FLOW
                && text.substring(firstLine(rule), offset(rule.getStartMark()))
                        .strip()
                        .equals("-");
    }

    private int firstLine(MappingNode rule) {
        return lineStart(offset(rule.getStartMark()));
    }

    private int afterLastLine(MappingNode rule) {
        return text.indexOf('\n', end(rule) - 1) + 1;
    }

    private int lineStart(int offset) {
        return text.lastIndexOf('\n', offset - 1) + 1;
    }

    /** Changes keys inside a top-level group that exists, such as {@code rain}, and leaves its others alone. */
    public SettingsText withInGroup(String group, Map<String, Object> values) {
        return withValues(
                edited ->
                        (MappingNode) entry(edited.root(), group).orElseThrow().getValueNode(),
                values);
    }

    // Each splice moves the marks after it, so the group is found anew for every key.
    private SettingsText withValues(Function<SettingsText, MappingNode> group, Map<String, Object> values) {
        SettingsText edited = this;
        for (Map.Entry<String, Object> entry : new TreeMap<>(values).entrySet()) {
            String value = entry.getValue().equals("") ? "" : " " + YamlValues.of(entry.getValue());
            edited = edited.withValue(group.apply(edited), entry.getKey(), value);
        }
        return edited;
    }

    // A removed value leaves its key blank, which reads as absent and keeps the comment beside it.
    private SettingsText withValue(MappingNode group, String key, String value) {
        Optional<NodeTuple> existing = entry(group, key);
        if (existing.isPresent()) {
            return spliced(afterColon(existing.get()), end(existing.get()), value);
        }
        if (value.isEmpty()) {
            return this;
        }
        if (group.getFlowStyle() == FlowStyle.FLOW) {
            return appendedInFlow(group, key + ":" + value);
        }
        int column = group.getValue().get(0).getKeyNode().getStartMark().getColumn();
        return withLineAfter(end(group), " ".repeat(column) + key + ":" + value);
    }

    private SettingsText withRule(String section, String firstEntry) {
        Optional<NodeTuple> existing = entry(root(), section);
        if (existing.isEmpty()) {
            return withValue(root(), section, " []").withRule(section, firstEntry);
        }
        Node list = existing.get().getValueNode();
        int afterColon = afterColon(existing.get());
        if (list instanceof MappingNode lone) {
            // A lone rule, written without its dash, becomes the first of a list.
            int start = offset(lone.getStartMark());
            String rule = text.substring(start, end(lone));
            String listed =
                    lone.getFlowStyle() == FlowStyle.FLOW ? "[" + rule + "]" : "- " + rule.replace("\n", "\n  ");
            return spliced(start, end(lone), listed).withRule(section, firstEntry);
        }
        if (list instanceof SequenceNode rules && !rules.getValue().isEmpty()) {
            return rules.getFlowStyle() == FlowStyle.FLOW
                    ? appendedInFlow(rules, "{" + firstEntry + "}")
                    : withLineAfter(end(rules), " ".repeat(rules.getStartMark().getColumn()) + "- " + firstEntry);
        }
        if (root().getFlowStyle() == FlowStyle.FLOW) {
            return spliced(afterColon, end(existing.get()), " [{" + firstEntry + "}]");
        }
        String indent = " ".repeat(existing.get().getKeyNode().getStartMark().getColumn() + 2);
        return spliced(afterColon, end(existing.get()), "").withLineAfter(afterColon, indent + "- " + firstEntry);
    }

    private SettingsText appendedInFlow(CollectionNode<?> collection, String addition) {
        boolean empty = collection.getValue().isEmpty();
        int at = empty ? offset(collection.getStartMark()) + 1 : endOfLastMember(collection);
        return spliced(at, at, (empty ? "" : ", ") + addition);
    }

    private SettingsText withLineAfter(int offset, String line) {
        int lineEnd = text.indexOf('\n', offset - 1);
        return spliced(lineEnd, lineEnd, "\n" + line);
    }

    private SettingsText spliced(int from, int to, String replacement) {
        return new SettingsText(text.substring(0, from) + replacement + text.substring(to), file);
    }

    private MappingNode root() {
        if (YamlNodes.parse(text, file.toString()) instanceof MappingNode root) {
            return root;
        }
        throw new IllegalStateException("An edit left no settings in " + file);
    }

    private List<MappingNode> rules(String section) {
        Node list = entry(root(), section).orElseThrow().getValueNode();
        return (list instanceof SequenceNode items ? items.getValue() : List.of(list))
                .stream()
                        .filter(item -> item instanceof MappingNode rule
                                && !rule.getValue().isEmpty())
                        .map(MappingNode.class::cast)
                        .toList();
    }

    private static Optional<NodeTuple> entry(MappingNode group, String key) {
        return group.getValue().stream()
                .filter(tuple -> tuple.getKeyNode() instanceof ScalarNode name
                        && Words.key(name.getValue()).equals(Words.key(key)))
                .findFirst();
    }

    private int afterColon(NodeTuple tuple) {
        return text.indexOf(':', offset(tuple.getKeyNode().getEndMark())) + 1;
    }

    // An alias carries the marks of its anchor, further up, so its own end is found in the text.
    private int end(NodeTuple tuple) {
        int end = afterColon(tuple);
        if (offset(tuple.getValueNode().getStartMark()) >= end) {
            return end(tuple.getValueNode());
        }
        end = text.indexOf('*', end);
        while (" \n,]}".indexOf(text.charAt(end)) < 0) {
            end++;
        }
        return end;
    }

    // A block's own end mark lies past the comments and empty lines that follow it.
    private int end(Node node) {
        if (node instanceof CollectionNode<?> block && block.getFlowStyle() != FlowStyle.FLOW) {
            return endOfLastMember(block);
        }
        return text.substring(0, offset(node.getEndMark())).stripTrailing().length();
    }

    private int endOfLastMember(CollectionNode<?> collection) {
        Object last = collection.getValue().get(collection.getValue().size() - 1);
        return last instanceof NodeTuple tuple ? end(tuple) : end((Node) last);
    }

    private int offset(Mark mark) {
        return text.offsetByCodePoints(0, mark.getIndex());
    }
}
