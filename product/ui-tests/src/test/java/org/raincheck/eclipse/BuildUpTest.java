package org.raincheck.eclipse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.Verdict;
import org.raincheck.construction.Basis;
import org.raincheck.construction.Layer;
import org.raincheck.eclipse.lists.RoofsView;
import org.raincheck.eclipse.session.Session;
import org.raincheck.fixtures.model.BoxRoom;
import org.raincheck.fixtures.model.MaterialLayer;
import org.raincheck.fixtures.model.ModelBuilder;
import org.raincheck.fixtures.model.Solid;

class BuildUpTest extends SchoolFixture {
    private static final int MATERIAL = 1;

    @Test
    void aDraftIsShownBeforeItIsKeptAndGivesWhatItShowed() {
        Assessment drawn = Screen.results();
        List<String> previews = new ArrayList<>();

        Popup.of("editRoof", dialog -> {
            dialog.pick("plasterboard")
                    .thickness("12,5")
                    .pick("wool")
                    .thickness("120")
                    .press("Up");
            assertThat(Screen.column(dialog.layers(), MATERIAL))
                    .containsExactly("Steel", "Mineral wool quilt", "Plasterboard");
            previews.add(dialog.preview("mineral wool quilt 120 mm, plasterboard 12.5 mm"));
            assertThat(Screen.results()).isSameAs(drawn);
            dialog.accept();
        });

        assertThat(previews.get(0))
                .contains("LIA ", "1.05 Art room\t" + room("1.05 Art room").getText(RAIN_LEVEL));
        assertThat(settingsText()).contains("steel:0.7:trapezoidal=35x200 / mineral-wool:120 / plasterboard:12.5");
        // The model gives this roof's layers, so other ones are a proposal.
        assertThat(Screen.detail().text()).contains("As drawn: fail");
    }

    @Test
    void theWholeTypeChangesUnderTheNameThatTheListGivesIt() {
        openStrips();
        String listed = Screen.table(RoofsView.ID).getItem(0).getText(0);

        Popup.of(
                "editRoof",
                dialog -> dialog.awaitText("Change " + listed)
                        .pick("Bare concrete slab")
                        .accept());

        assertThat(Screen.results().count(Verdict.PASS)).isEqualTo(3);
        assertThat(Screen.results().proposals()).isEmpty();
    }

    @Test
    void oneElementCanBeChangedAlone() {
        openStrips();

        Popup.of(
                "editRoof",
                dialog -> dialog.enter("Apply to", "alone")
                        .pick("Bare concrete slab")
                        .accept());

        assertThat(Screen.results().count(Verdict.PASS)).isEqualTo(1);
    }

    @Test
    void aCeilingDoesNotTurnAGuessedRoofIntoAFact() {
        openStrips();

        Popup.of("editRoof", dialog -> dialog.pick("ceiling resilient").accept());

        assertThat(settingsText()).contains("ceiling:").doesNotContain("layers:");
        assertThat(Screen.results().rooms())
                .allMatch(room -> room.rain().rating().basis() == Basis.ASSUMED);
    }

    @Test
    void aProposalElsewhereDoesNotTurnAGuessedRoofIntoAFact() {
        openStrips();
        Popup.of(
                "editRoof",
                dialog -> dialog.choose("A proposal").pick("Bare concrete slab").accept());
        String proposed = settingsText();

        Popup.of(
                "editRoof",
                dialog -> dialog.choose("A fact").enter("Apply to", "alone").accept());

        assertThat(settingsText()).isEqualTo(proposed);
    }

    @Test
    void voidsOfSeveralDepthsAreOneRowOfTheList() {
        Table roofs = Screen.table(RoofsView.ID);

        assertThat(Screen.column(roofs, 0)).doesNotHaveDuplicates();
        assertThat(Screen.row(roofs, 0, "Tiled roof + Insulated").getText(5)).startsWith("The depth of air varies");
    }

    @Test
    void theModelsCeilingIsNoLayerOfTheRoofAndCanBeTakenAway() {
        BoxRoom box = BoxRoom.under(MaterialLayer.layer("Steel sheet", 1));
        box.ceiling(0.3);
        box.model().write(folder.resolve("box.ifc"));
        Screen.open(folder.resolve("box.ifc"));

        Popup.of("editRoof", dialog -> {
            assertThat(Screen.column(dialog.layers(), 0)).containsExactly("Roof", "Ceiling");
            dialog.thickness("2").accept();
        });
        assertThat(layersOverTheRoom())
                .hasSize(3)
                .first()
                .extracting(Layer::thicknessM)
                .isEqualTo(0.002);

        Popup.of("editRoof", dialog -> {
            Screen.click(dialog.layers().getItem(1));
            dialog.press("Remove").accept();
        });
        assertThat(layersOverTheRoom()).hasSize(1);
    }

    @Test
    void whatTheSettingsAddIsNotCountedTwice() {
        Popup.of(
                "editRoofTest",
                dialog -> dialog.enter("Damping under the skin", "2 mm").accept());

        Popup.of("editRoof", dialog -> dialog.thickness("0.9").accept());

        assertThat(layersOverTheRoom().stream().map(layer -> layer.material().id()))
                .containsExactly("steel", "damping-sheet");
    }

    @Test
    void aThicknessThatIsNoNumberIsRefused() {
        Popup.of("editRoof", dialog -> {
            dialog.thickness("thick").preview("needs a size in mm");
            dialog.press("OK").awaitText("Nothing was changed").press("Cancel");
        });

        assertThat(settingsText()).isEmpty();
    }

    private static List<Layer> layersOverTheRoom() {
        return Session.get()
                .selection()
                .surface(Screen.results())
                .orElseThrow()
                .assembly()
                .construction()
                .layers();
    }

    private void openStrips() {
        ModelBuilder strips = new ModelBuilder("Strips");
        var level = strips.storey("Ground", 0);
        for (int room = 0; room < 3; room++) {
            level.space("0." + room, "Classroom", Solid.box(9 * room, 0, 0, 8, 7, 3));
            level.roofSlab("Generic roof", Solid.box(9 * room, 0, 3, 8, 7, 0.4));
        }
        strips.write(folder.resolve("strips.ifc"));
        Screen.open(folder.resolve("strips.ifc"));
    }
}
