package org.raincheck.ifc.write;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.raincheck.ifc.schema.IfcFile;
import org.raincheck.ifc.step.Entity;
import org.raincheck.ifc.step.StepFile;

/** The records of an earlier run. Other programs merge equal records, so whatever else refers to one keeps it. */
final class OldResults {
    private final StepFile step;
    private final Set<Entity> sets = new HashSet<>();
    private final Map<Integer, Entity> removed = new HashMap<>();
    private final Map<Entity, String> shortened = new HashMap<>();

    /** Text in place of a record; empty where the record goes. */
    record Edit(int start, int end, String text) {}

    OldResults(IfcFile file) {
        step = file.step();
        for (Entity set : step.all("IFCPROPERTYSET")) {
            if (PropertySet.NAMES.contains(set.detached().text(2))) {
                sets.add(set);
            }
        }
        if (sets.isEmpty()) {
            return;
        }
        List<Entity> ours = new ArrayList<>(sets);
        for (Entity relation : step.all("IFCRELDEFINESBYPROPERTIES")) {
            List<Entity> definitions = relation.refs(5);
            if (!definitions.isEmpty() && sets.containsAll(definitions)) {
                removed.put(relation.id(), relation);
                ours.addAll(relation.refs(1));
            } else {
                shorten(relation, definitions);
            }
        }
        for (Entity type : file.all("IfcTypeObject")) {
            shorten(type, type.refs(5));
        }
        Set<Entity> relations = Set.copyOf(removed.values());
        reach(ours, entity -> removed.putIfAbsent(entity.id(), entity) == null);
        reach(referredToFromOutside(), entity -> !relations.contains(entity) && removed.remove(entity.id()) != null);
    }

    /** In the order of the file. */
    List<Edit> edits() {
        List<Edit> edits = new ArrayList<>();
        byte[] text = step.text();
        for (Entity entity : removed.values()) {
            int end = entity.end();
            end += end < text.length && text[end] == '\r' ? 1 : 0;
            end += end < text.length && text[end] == '\n' ? 1 : 0;
            edits.add(new Edit(entity.start(), end, ""));
        }
        shortened.forEach((entity, record) -> edits.add(new Edit(entity.start(), entity.end(), record)));
        edits.sort(Comparator.comparingInt(Edit::start));
        return edits;
    }

    /** Our numbers at the end are used again, so that equal results give equal records. */
    int highestRemainingId() {
        int id = step.highestId();
        while (removed.containsKey(id)) {
            id--;
        }
        return id;
    }

    /** Of our sets that have to stay. */
    List<String> remainingGlobalIds() {
        return sets.stream()
                .filter(set -> !removed.containsKey(set.id()))
                .map(set -> set.text(0))
                .toList();
    }

    boolean leavesApplication(String identifier) {
        return step.all("IFCAPPLICATION").stream()
                .anyMatch(application -> !removed.containsKey(application.id())
                        && application.text(3).equals(identifier));
    }

    /** Takes our sets out of a list that someone else's record holds; they would show stale results. */
    private void shorten(Entity holder, List<Entity> definitions) {
        for (Entity definition : definitions) {
            if (sets.contains(definition)) {
                String record = shortened.getOrDefault(
                        holder,
                        new String(
                                step.text(),
                                holder.start(),
                                holder.end() - holder.start(),
                                StandardCharsets.ISO_8859_1));
                String reference = "\\s*#" + definition.id() + "(?!\\d)\\s*";
                shortened.put(
                        holder,
                        record.replaceAll("\\(" + reference + "\\)", "\\$")
                                .replaceAll("," + reference + "(?=[,)])", "")
                                .replaceAll("\\(" + reference + ",", "("));
            }
        }
    }

    /** Visits these records and all that they refer to, going on wherever the visitor says true. */
    private static void reach(List<Entity> starts, Predicate<Entity> visitor) {
        Deque<Entity> open = new ArrayDeque<>(starts);
        while (!open.isEmpty()) {
            Entity entity = open.pop();
            if (visitor.test(entity)) {
                for (int attribute = 0; attribute < entity.size(); attribute++) {
                    open.addAll(entity.refs(attribute));
                }
            }
        }
    }

    private List<Entity> referredToFromOutside() {
        List<Entity> found = new ArrayList<>();
        int from = 0;
        for (Edit edit : edits()) {
            findReferences(step.text(), from, edit.start, found);
            findReferences(edit.text.getBytes(StandardCharsets.ISO_8859_1), 0, edit.text.length(), found);
            from = edit.end;
        }
        findReferences(step.text(), from, step.text().length, found);
        return found;
    }

    // A number in a string or a comment counts too: that leaves a spare record behind, and never a broken reference.
    private void findReferences(byte[] text, int from, int to, List<Entity> found) {
        int at = from;
        while (at < to) {
            if (text[at++] == '#') {
                int id = 0;
                while (at < to && text[at] >= '0' && text[at] <= '9') {
                    id = id * 10 + (text[at++] - '0');
                }
                Entity entity = at < to && text[at] != '\'' ? removed.get(id) : null;
                if (entity != null) {
                    found.add(entity);
                }
            }
        }
    }
}
