package org.raincheck.eclipse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.junit.jupiter.api.Test;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.ProjectDetails;
import org.raincheck.eclipse.guide.EditsView;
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
    void severalRoomsAreChangedByOneEdit() {
        rooms.setSelection(new TableItem[] {room(LOUD_ROOM), room("1.03 Classroom")});
        rooms.notifyListeners(SWT.Selection, new Event());
        assertThat(Screen.detail().text()).startsWith("Change the 2 selected rooms");

        Popup.of("editRoom", dialog -> dialog.enter("Use", "Library").accept());

        assertThat(Stream.of(LOUD_ROOM, "1.02 Classroom", "1.03 Classroom")
                        .map(name -> room(name).getText(RAIN_LIMIT)))
                .containsExactly("65.0", "60.0", "65.0");
        assertThat(rooms.getSelectionCount()).isEqualTo(2);
        assertThat(Screen.page(EditsView.ID, "Use: library").text()).containsOnlyOnce("Remove");
    }

    @Test
    void severalSourcesAreChangedByOneEdit() {

        Table sources = Screen.table(SourcesView.ID);
        sources.setSelection(0, 1);
        sources.notifyListeners(SWT.Selection, new Event());

        Popup.of(
                "editSource",
                dialog -> dialog.awaitText("2 sources")
                        .enter("Counts as", "Silent")
                        .accept());

        assertThat(Screen.results().sources().stream().filter(source -> "marked silent".equals(source.data())))
                .hasSize(2);
    }

    @Test
    void editsAreListedInWordsAndRemovedOneByOne() {
        Popup.of("editCriteria", dialog -> dialog.enter("Rain", "natural:25").accept());
        Popup.of(
                "editRoom",
                dialog -> dialog.choose("A proposal")
                        .enter("Reverberation time, s", "0.4")
                        .accept());
        concreteRoof();
        Page edits = Screen.page(EditsView.ID, "Facts");
        assertThat(edits.text())
                .containsSubsequence(
                        "Proposals",
                        "1.01 Classroom  Reverberation time: 0.4 s.",
                        "Facts",
                        "Rain: natural rain of 25 mm/h.",
                        "Built as: bare concrete slab")
                .doesNotContain("reverberationTimeS");

        Screen.follow(edits, 1);
        assertThat(Screen.results().proposals()).isEmpty();
        Screen.follow(edits, 1);
        assertThat(Screen.results().rain()).isEqualTo("artificial-heavy");
        assertThat(edits.text()).contains("0.4 s", "concrete").doesNotContain("natural");
    }

    @Test
    void theProjectsDetailsAreKeptAsTheyWereTyped() {
        Popup.of(
                "editProject",
                dialog -> dialog.enter("Name", "Oak: \"Lane\" #2, [east]")
                        .enter("Number", "0042")
                        .accept());
        Popup.of("editProject", dialog -> dialog.enter("Revision", "1.10").accept());

        assertThat(Screen.results().project())
                .isEqualTo(new ProjectDetails("Oak: \"Lane\" #2, [east]", "", "0042", "", "1.10"));
    }

    @Test
    void aProposalThatIsEmptiedIsGone() {
        Popup.of(
                "editRoom",
                dialog -> dialog.choose("A proposal")
                        .enter("Reverberation time, s", "0.4")
                        .accept());
        assertThat(Screen.results().proposals()).hasSize(1);

        Popup.of("editRoom", dialog -> dialog.enter("Reverberation time, s", "").accept());

        assertThat(Screen.results().proposals()).isEmpty();
    }

    @Test
    void theDetailSaysWhyATestIsNotShownAsItWasTyped() {
        Popup.of("editRoofTest", dialog -> dialog.enter("Test result", "47.2").accept());

        assertThat(Screen.detail().text())
                .contains("Its test gave 47.2 dB(A) at a slope of 30°", "strike this slope of 0° harder")
                .doesNotContainIgnoringCase("no measure");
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
                "editRoofTest",
                dialog -> dialog.enter("Test result", "50")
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

        // The links before it are those of the use, the reverberation time and the roof.
        Screen.follow(detail, 4);
        assertThat(Screen.results().proposals()).isNotEmpty();

        assertThat(room(LOUD_ROOM).getText(RAIN_LEVEL)).isEqualTo(promise.group(1));
        assertThat(room(LOUD_ROOM).getText(RAIN)).isEqualToIgnoringCase(promise.group(2));
    }

    @Test
    void aRefusedEditShowsItsCauseAndChangesNothing() {
        Assessment before = Screen.results();

        Popup.of(
                "editRoof",
                dialog -> dialog.thickness("5000")
                        .press("OK")
                        .awaitText("Nothing was changed")
                        .awaitText("the thickness must be from")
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
