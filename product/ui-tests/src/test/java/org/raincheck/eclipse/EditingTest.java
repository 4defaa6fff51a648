package org.raincheck.eclipse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.raincheck.assessment.Assessment;
import org.raincheck.eclipse.lists.SourcesView;
import org.raincheck.eclipse.session.Session;
import org.raincheck.eclipse.widgets.Page;

class EditingTest extends SchoolFixture {
    @Test
    void changingARoofChangesTheVerdictAndCanBeUndone() {
        double bareDbA = levelOf(LOUD_ROOM);

        concreteRoof();
        assertThat(room(LOUD_ROOM).getText(RAIN)).isEqualTo("Pass");
        assertThat(Screen.detail().text()).contains("Rain: pass");
        assertThat(Screen.window().getShell().getText()).startsWith("*");

        Screen.command("undo");
        assertThat(room(LOUD_ROOM).getText(RAIN)).isEqualTo("Fail");
        assertThat(levelOf(LOUD_ROOM)).isEqualTo(bareDbA);
        assertThat(Session.get().hasUnsavedEdits()).isFalse();

        Screen.command("redo");
        assertThat(room(LOUD_ROOM).getText(RAIN)).isEqualTo("Pass");
    }

    @Test
    void twiceTheReverberationTimeAddsThreeDecibels() {
        double beforeDbA = levelOf(LOUD_ROOM);

        Popup.of(
                "editRoom",
                dialog -> dialog.enter("Reverberation time, s", "1,6").accept());

        assertThat(levelOf(LOUD_ROOM) - beforeDbA).isCloseTo(3.0, within(0.11));
    }

    @Test
    void aUseCanBeGivenToAllRoomsOfOneName() {
        Popup.of(
                "editRoom",
                dialog -> dialog.enter("Apply to", "“Classroom”")
                        .enter("Use", "Library")
                        .accept());

        // BB93 allows a library 40 dB(A), and rain 25 dB more.
        assertThat(room("1.03 Classroom").getText(RAIN_LIMIT)).isEqualTo("65.0");
        assertThat(room("0.10 Nursery").getText(RAIN_LIMIT)).isEqualTo("60.0");
    }

    @Test
    void laboratoryDataTakesThePlaceOfAnEarlierConstruction() {
        concreteRoof();

        Popup.of(
                "editRoof",
                dialog -> dialog.enter("Or laboratory result", "50")
                        .enter("Slope of the test, °", "0")
                        .accept());

        // LIA + 10 lg S + 10 lg(T/V) + 14
        assertThat(levelOf(LOUD_ROOM)).isCloseTo(50 + 10 * Math.log10(56 * 0.8 / 187.6) + 14, within(0.15));
        assertThat(settingsText()).doesNotContain("concrete");
    }

    @Test
    void aMaterialCanBeSaidToBeAnother() {
        Popup.of(
                "editMaterial",
                dialog -> dialog.enter("Apply to", "Trapezoidal steel sheet 0.7")
                        .enter("Or several layers, mm", "concrete:200")
                        .accept());

        assertThat(room(LOUD_ROOM).getText(RAIN)).isEqualTo("Pass");
    }

    @Test
    void sourcesCanBeAddedToOneRoomAndSilenced() {
        for (String name : List.of("Fan 1", "Fan 2")) {
            Popup.of(
                    "addSource",
                    dialog -> dialog.enter("Name", name)
                            .enter("Or installed power", "125:95; 250:95; 500:95")
                            .accept());
        }
        assertThat(Screen.detail().text()).contains("Equipment: fail", "Fan 1", "Fan 2");

        Screen.click(Screen.row(Screen.table(SourcesView.ID), 0, "Fan 1"));
        Popup.of("editSource", dialog -> dialog.enter("Counts as", "Silent").accept());

        assertThat(Screen.detail().text()).contains("Fan 2").doesNotContain("Fan 1");
    }

    @Test
    void adviceIsAppliedFromTheDetailAndGivesTheLevelThatItPromised() {
        Page detail = Screen.detail();
        Screen.await("the advice", () -> detail.text().contains("\tApply"));
        Matcher promise = Pattern.compile("([\\d.]+) dB\\(A\\), (\\w+)\tApply").matcher(detail.text());
        assertThat(promise.find()).isTrue();

        // The links before it are those of the use and the reverberation time.
        Screen.follow(detail, 3);
        assertThat(Screen.results().proposals()).isNotEmpty();

        assertThat(room(LOUD_ROOM).getText(RAIN_LEVEL)).isEqualTo(promise.group(1));
        assertThat(room(LOUD_ROOM).getText(RAIN)).isEqualToIgnoringCase(promise.group(2));
    }

    @Test
    void aRefusedEditShowsItsCauseAndChangesNothing() {
        Assessment before = Screen.results();

        Popup.of(
                "editRoof",
                dialog -> dialog.enter("Or layers, mm", "stele:0.7")
                        .press("OK")
                        .awaitText("Nothing was changed")
                        .awaitText("stele")
                        .press("Cancel"));

        assertThat(Screen.results()).isSameAs(before);
        assertThat(settingsText()).isEmpty();
        assertThat(Session.get().canUndo()).isFalse();
    }

    @Test
    void savingKeepsCommentsAndLineEnds() throws IOException {
        String original =
                "# Agreed with the client\r\nversion: 1\r\nrain:\r\n  type: natural:10 # a wet day\r\n  drop: empirical # as tested\r\n";
        Files.writeString(settings, original);
        Screen.open(model);

        Popup.of(
                "editCriteria",
                dialog -> dialog.enter("Rain", "natural:25")
                        .enter("Rain criteria", "refurbishment")
                        .accept());
        Screen.command("save");

        assertThat(Files.readString(settings).replace("\"", ""))
                .isEqualTo(original.replace("natural:10", "natural:25") + "criteria: bb93-refurbishment\r\n");
        assertThat(Session.get().hasUnsavedEdits()).isFalse();
    }

    @Test
    void windTurnsTheNameOfARainIntoAGroup() {
        Popup.of("editCriteria", dialog -> dialog.enter("Rain", "natural:25").accept());
        Popup.of("editCriteria", dialog -> dialog.enter("Wind, m/s", "8").accept());

        assertThat(Screen.results().rain()).isEqualTo("natural:25");
        assertThat(settingsText()).contains("wind: 8");
    }

    @Test
    void closingWithUnsavedEditsAsksFirst() {
        concreteRoof();

        Popup.during(
                () -> assertThat(Screen.window().close()).isFalse(),
                question -> question.awaitText("Save your edits").press("Cancel"));

        assertThat(Session.get().hasUnsavedEdits()).isTrue();
        assertThat(settings).doesNotExist();
    }

    @Test
    void savingAsksBeforeItReplacesWhatAnotherProgramWrote() throws IOException {
        concreteRoof();
        Files.writeString(settings, "criteria: bqsh\n");

        Popup.of("save", question -> question.awaitText("Another program").press("Cancel"));

        assertThat(settings).hasContent("criteria: bqsh\n");
    }
}
