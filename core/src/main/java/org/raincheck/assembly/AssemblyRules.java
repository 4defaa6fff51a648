package org.raincheck.assembly;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.Diagnostic;
import org.raincheck.base.InputException;
import org.raincheck.base.Memo;
import org.raincheck.base.Origin;
import org.raincheck.building.Element;
import org.raincheck.building.Identity;
import org.raincheck.building.StackItem;
import org.raincheck.construction.Catalogue;
import org.raincheck.settings.Match;
import org.raincheck.settings.Setting;
import org.raincheck.text.Words;

/** The settings' {@code assemblies} list, over each element's {@code Raincheck_Input}. */
final class AssemblyRules {
    static final String SETTINGS_KEY = "assemblies";

    private static final Set<Element.Kind> UNCEILED =
            Set.of(Element.Kind.GLAZING, Element.Kind.WALL, Element.Kind.DOOR);

    private static final int MOST_KEPT_RULES = 4096;

    private final Catalogue catalogue;
    private final Memo<Setting, AssemblyRule> parsed;
    private final List<Entry> entries = new ArrayList<>();
    private final Set<Match> used = ConcurrentHashMap.newKeySet();
    private final Set<RulePart> openParts = ConcurrentHashMap.newKeySet();
    private final Map<Match, Identity> pickedById = new ConcurrentHashMap<>();
    private final Map<Identity, List<Entry>> picks = new ConcurrentHashMap<>();

    /** A part's key in the rule of this number. */
    private record RulePart(int ruleNumber, String key) {}

    /** One match of a rule. */
    private record Entry(int index, int ruleNumber, Match match, AssemblyRule rule) {
        /** A rule that only hangs a ceiling or lays an absorber may pick the room below, instead of the roof. */
        boolean suitsRooms() {
            return rule.equals(rule.underside()) && !rule.equals(AssemblyRule.NONE);
        }
    }

    AssemblyRules(Setting settings, Catalogue catalogue) {
        this(settings, catalogue, new Memo<>(MOST_KEPT_RULES));
    }

    private AssemblyRules(Setting settings, Catalogue catalogue, Memo<Setting, AssemblyRule> parsed) {
        this.catalogue = catalogue;
        this.parsed = parsed;
        List<Setting> rules = settings.list(SETTINGS_KEY);
        for (int number = 0; number < rules.size(); number++) {
            Setting rule = rules.get(number);
            AssemblyRule read = parsed.get(
                    rule.without("match"),
                    unused -> AssemblyRule.read(rule.allowOnly(AssemblyRule.keys(rule)), Origin.SETTINGS, catalogue));
            for (Match match : Match.each(rule)) {
                entries.add(new Entry(entries.size(), number, match, read));
            }
        }
    }

    /** Those of other settings with the same catalogue. Advice tries the same few rules on one room after another. */
    AssemblyRules changedTo(Setting settings) {
        return new AssemblyRules(settings, catalogue, parsed);
    }

    /** All that is stated for an element. A slip in its properties is added to the findings, and stops no other room. */
    AssemblyRule of(Element element, List<Diagnostic> findings) {
        AssemblyRule merged = AssemblyRule.NONE;
        InputException slip = null;
        try {
            merged = inputs(element);
        } catch (InputException e) {
            slip = e;
        }
        for (Entry entry : picking(element)) {
            merged = merged.then(entry.rule);
        }
        if (element.kind() == Element.Kind.GLAZING
                && !picking(element).containsAll(picking(element.identity(), false))) {
            findings.add(Diagnostic.note(
                    "rule-spares-glazing",
                    element.identity().globalId(),
                    "\"" + TypeNames.of(element.identity())
                            + "\" is glazing, so a rule with a wildcard does not make it opaque.",
                    "If it is opaque, match it by its full name or its GlobalId."));
        }
        if (slip != null && merged.replacement() == null) {
            findings.add(
                    Diagnostic.gap(
                            "assembly-input-invalid",
                            element.identity().globalId(),
                            String.valueOf(slip.getMessage()),
                            "Correct the property in the authoring tool, or give the construction under assemblies in the settings."));
        }
        return merged;
    }

    /** The ceiling and the absorber of a stack, from the rules for any of its elements and for the room below. */
    AssemblyRule underside(List<StackItem> stack, List<AssemblyRule> ofItems, @Nullable Identity room) {
        AssemblyRule merged = AssemblyRule.NONE;
        // A room's ceiling leaves its rooflights open.
        boolean opaqueRoof = !UNCEILED.contains(stack.get(0).element().kind());
        List<Entry> inOrder = new ArrayList<>(room != null && opaqueRoof ? picking(room, true) : List.of());
        for (int index = 0; index < stack.size(); index++) {
            merged = merged.then(ofItems.get(index).underside());
            inOrder.addAll(picking(stack.get(index).element()));
        }
        inOrder.sort(Comparator.comparingInt(Entry::index));
        for (Entry entry : inOrder) {
            merged = merged.then(entry.rule.underside());
        }
        return merged;
    }

    /** Whether a stack can be another over one room than over the next. */
    boolean dependOnRoom(List<StackItem> stack, Identity room) {
        return !UNCEILED.contains(stack.get(0).element().kind())
                && !picking(room, true).isEmpty();
    }

    /** Remembers that the rules which pick this element have something to say of its open parts. */
    void noteOpenParts(Element element, ElementReading modelled) {
        for (String key : PartKeys.of(modelled.places()).values()) {
            picking(element).forEach(entry -> openParts.add(new RulePart(entry.ruleNumber, Words.key(key))));
        }
    }

    List<Diagnostic> unused() {
        List<Diagnostic> found = new ArrayList<>();
        for (Entry entry : entries) {
            if (!used.contains(entry.match)) {
                found.add(entry.match.unmatched(
                        (entry.suitsRooms() ? "room or element" : "element") + " that noise reaches"));
            }
            new TreeMap<>(entry.rule.parts()).forEach((key, part) -> {
                if (used.contains(entry.match) && !openParts.contains(new RulePart(entry.ruleNumber, key))) {
                    found.add(Diagnostic.warning(
                            "part-not-open",
                            null,
                            entry.match.setting().place() + ": the model leaves no part \"" + part.name()
                                    + "\" open, so what the rule says of it is left out.",
                            "Correct the key or delete it. To overrule the model, state all the element's layers."));
                }
            });
        }
        return found.stream().distinct().toList();
    }

    private AssemblyRule inputs(Element element) {
        if (element.inputs().isEmpty()) {
            return AssemblyRule.NONE;
        }
        Setting inputs = Setting.group(
                "Raincheck_Input", "Raincheck_Input of \"" + TypeNames.of(element.identity()) + "\"", element.inputs());
        AssemblyRule rule = parsed.get(
                inputs,
                unused -> AssemblyRule.read(
                        AssemblyRule.only(inputs, AssemblyRule.INPUT_KEYS), Origin.INPUT_PROPERTY, catalogue));
        boolean ofItsRoof = element.kind() == Element.Kind.GLAZING && element.parent() != null && rule.isOpaque();
        return ofItsRoof ? AssemblyRule.NONE : rule;
    }

    /** A rule for a whole, such as an IfcRoof, holds for its parts. */
    private List<Entry> picking(Element element) {
        if (entries.isEmpty()) {
            return List.of();
        }
        Identity parent = element.parent();
        List<Entry> own = picking(element.identity(), false);
        List<Entry> found = new ArrayList<>(own);
        if (parent != null) {
            found.addAll(picking(parent, false));
            found.sort(Comparator.comparingInt(Entry::index));
        }
        // "Roof*" also fits "Rooflight", which must not quietly turn into concrete.
        if (element.kind() == Element.Kind.GLAZING) {
            found.removeIf(entry -> entry.rule.isOpaque() && !(entry.match.isLiteral() && own.contains(entry)));
        }
        return found;
    }

    private List<Entry> picking(Identity identity, boolean room) {
        if (entries.isEmpty()) {
            return List.of();
        }
        return picks.computeIfAbsent(identity, unused -> {
            List<Entry> found = new ArrayList<>();
            for (Entry entry : entries) {
                if ((!room || entry.suitsRooms()) && picks(entry.match, identity)) {
                    used.add(entry.match);
                    found.add(entry);
                }
            }
            return found;
        });
    }

    private boolean picks(Match match, Identity identity) {
        if (match.isGlobalId(identity.globalId())
                && !pickedById.computeIfAbsent(match, unused -> identity).equals(identity)) {
            throw match.setting()
                    .error("\"" + identity.globalId()
                            + "\" is the GlobalId of several elements. Match one by its name instead.");
        }
        return match.picks(identity.globalId(), identity.names()) || match.picks(TypeNames.of(identity));
    }
}
