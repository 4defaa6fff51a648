package org.raincheck.use;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.raincheck.settings.Setting;
import org.raincheck.text.DataRow;

class RoomUsesTest {
    private final RoomUses uses = RoomUses.from(Setting.EMPTY);

    @ParameterizedTest
    @CsvSource({
        "CLASSROOM 3, classroom",
        "Klassenraum, classroom",
        "Salle de classe, classroom",
        "Leslokaal 2, classroom",
        "Aula 4, classroom",
        "Klasserom, classroom",
        "Buero Meier, office",
        "Gruppenbüro 3, office",
        "Kueche, kitchen",
        "Kjøkken vest, kitchen",
        "Séjour, living-room",
        "living-space/0, living-room",
        "entry hall, atrium",
        "Sports Hall, sports-hall",
        "MusicRoom1, music-room",
        "Music store, store",
        "Store and classroom, classroom",
        "Plant science classroom, classroom",
        "Treppenhaus, corridor",
        "Lehrküche, laboratory",
        "Mechanical Engineering, laboratory",
        "Art store, store",
        "Staff WC, toilet"
    })
    void namesSuggestTheirUse(String name, String use) {
        assertThat(uses.guess(name)).contains(use);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Room", "Espace", "Unnamed", "1.02", "", "Department", "Restore"})
    void namesThatSayNothingSuggestNothing(String name) {
        assertThat(uses.guess(name)).isEmpty();
    }

    @Test
    void everyBuiltInWordMeansAUse() {
        assertThat(DataRow.ofResource(RoomUses.class, "use-words.csv"))
                .extracting(row -> row.text("meaning"))
                .isSubsetOf(uses.ids());
    }

    @Test
    void usersAddTheirOwnWords(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(folder.resolve("words.csv"), "Meaning;Words\nClassroom;luokka*\n");
        Setting settings = Setting.group("settings", "test", Map.of("roomWords", table.toString()));
        assertThat(RoomUses.from(settings).guess("Luokkahuone 2")).contains("classroom");

        Files.writeString(table, "meaning,words\nclasroom,luokka\n");
        assertThatThrownBy(() -> RoomUses.from(settings)).hasMessageContainingAll("line 2", "Did you mean classroom?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"meaning,words\noffice,huone,toimisto\n", "meaning,word\noffice,huone\n"})
    void wordsOutsideTheirColumnAreRefused(String text, @TempDir Path folder) throws IOException {
        Path table = Files.writeString(folder.resolve("words.csv"), text);
        Setting settings = Setting.group("settings", "test", Map.of("roomWords", table.toString()));
        assertThatThrownBy(() -> RoomUses.from(settings)).hasMessageContainingAll("line 2", "set apart by |");
    }
}
