package org.raincheck.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class MatchTest {
    @Test
    void namesIgnoreCaseButGlobalIdsDoNot() {
        assertThat(match("PUMP*").picks("", List.of("Pump 1"))).isTrue();
        assertThat(match("Roof (north) [2]").picks("", List.of("roof (north) [2]")))
                .isTrue();
        assertThat(match("0aB").picks("0aB", List.of())).isTrue();
        assertThat(match("0aB").picks("0ab", List.of())).isFalse();
    }

    @Property(seed = "1", tries = 2000)
    void agreesWithARegularExpression(
            @ForAll @Chars({'a', 'b', '*', '?'}) @StringLength(min = 1, max = 6) String glob,
            @ForAll @Chars({'a', 'b'}) @StringLength(min = 1, max = 7) String name) {
        assertThat(match(glob).picks(name))
                .isEqualTo(Pattern.matches(glob.replace("*", ".*").replace('?', '.'), name));
    }

    private static Match match(String text) {
        return Match.of(Setting.group("rule", "test", Map.of("match", text)));
    }
}
