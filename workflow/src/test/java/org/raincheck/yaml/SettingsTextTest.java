package org.raincheck.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.raincheck.settings.Setting;
import org.raincheck.settings.SettingsEdit;

class SettingsTextTest {
    private static final String COMMENTED = """
            # Agreed on site 😀
            version: 1
            rooms:
              - match: "Hall" # the big one
                use: # we guess assembly-hall
              # Ask about this one.
              - match: Gym
                limit: 50
            # The end
            """;

    @Test
    void aProposalThatBecomesAFactKeepsItsCommentsAndStillWins() {
        String proposal = """
                  # Agreed with the client.
                  - match: Hall # the big one
                    reverberationTimeS: 1 # from the maker
                    proposed: %s
                """;
        String fact = "  - {match: Hall, reverberationTimeS: 2}\n";
        SettingsText block = new SettingsText("rooms:\n" + proposal.formatted(true) + fact, Path.of("a.yaml"));
        SettingsText flow = new SettingsText(
                "rooms: [{match: Hall, limit: 50, proposed: true}, {match: Hall, limit: 60}]", Path.of("a.yaml"));

        assertThat(block.withProposalAsFact("rooms", 0).text())
                .isEqualTo("rooms:\n" + fact + proposal.formatted(false));
        assertThat(flow.withProposalAsFact("rooms", 0).settings().list("rooms"))
                .noneMatch(SettingsEdit::isProposal)
                .extracting(rule -> rule.require("limit").text())
                .containsExactly("60", "50");
    }

    @Test
    void anEditChangesItsOwnLinesAlone() {
        String edited = text(COMMENTED)
                .with(new SettingsEdit("rooms", "Hall", Map.of("use", "sports-hall", "reverberationTimeS", 1.5)))
                .with(new SettingsEdit("", "", Map.of("rain", "natural:40")))
                .text();
        assertThat(edited)
                .isEqualTo(COMMENTED
                        .replace(
                                "use: # we guess assembly-hall",
                                "use: sports-hall # we guess assembly-hall\n    reverberationTimeS: 1.5")
                        .replace("limit: 50\n", "limit: 50\nrain: \"natural:40\"\n"));
    }

    @Test
    void anEditThatALaterRuleWouldOverrideGetsARuleOfItsOwn() {
        SettingsText edited = text("rooms:\n- {match: Hall, use: office}\n- {match: '*', use: store}")
                .with(new SettingsEdit("rooms", "Hall", Map.of("use", "library")));
        assertThat(edited.settings().list("rooms"))
                .extracting(rule -> rule.require("use").text())
                .containsExactly("office", "store", "library");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "# nothing yet",
                COMMENTED,
                "rooms: [] # none\nrain: x",
                "rooms:\nrain: x",
                "{rooms: [{match: Hall, use: a},]}",
                "{}",
                "rooms:\n  match: Gym\n  use: a\n",
                "rooms: {match: Gym}",
                "x: &l [a, b]\nrooms:\n- match: Hall\n  use: *l\n",
                "rooms:\n- match: Hall\n  use:\n    - a\n    - b\n  limit: >\n    text\nrain: x\n"
            })
    void editingTheTextEqualsEditingTheTree(String start) {
        Random random = new Random(1);
        List<Object> values = List.of("", "a: b", 0.5, List.of("glass:6", "air:12"), Map.of("floor", "hard"));
        for (int run = 0; run < 20; run++) {
            SettingsText edited = text(start);
            Setting expected = edited.settings();
            for (int step = 0; step < 6; step++) {
                Map<String, Object> change = Map.of(
                        List.of("use", "limit").get(random.nextInt(2)), values.get(random.nextInt(values.size())));
                SettingsEdit edit = random.nextInt(4) == 0
                        ? new SettingsEdit("", "", change)
                        : new SettingsEdit("rooms", List.of("Hall", "Gym", "*").get(random.nextInt(3)), change);
                edited = edited.with(edit);
                expected = edit.applyTo(expected);
                assertThat(plain(edited.settings())).as(edited.text()).isEqualTo(plain(expected));
            }
        }
    }

    @Property(seed = "1", tries = 300)
    void anyTextReadsBackAsItWasWritten(@ForAll String name) {
        String line = "name: " + YamlValues.of("<" + name + ">") + " " + YamlValues.comment(name);
        assertThat(text(line).settings().require("name").text()).isEqualTo("<" + name + ">");
    }

    private static Object plain(Setting setting) {
        Map<String, Object> entries = new TreeMap<>();
        setting.entries().stream()
                .filter(entry -> !entry.isBlank() && !entry.key().equals("version"))
                .forEach(entry -> entries.put(
                        entry.key(),
                        entry.asList().stream().map(SettingsTextTest::plain).toList()));
        return setting.value() == null ? entries : setting.value();
    }

    private static SettingsText text(String text) {
        return new SettingsText(text, Path.of("school.yaml"));
    }
}
