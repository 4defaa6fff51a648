package org.raincheck.eclipse;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.swt.widgets.Button;
import org.junit.jupiter.api.Test;
import org.raincheck.assessment.RoomResult;
import org.raincheck.eclipse.guide.EditsView;
import org.raincheck.eclipse.listen.ListenDialog;
import org.raincheck.eclipse.session.Session;

class LessonTest extends SchoolFixture {
    @Test
    void theHoursAppearWithAClimateAndGoWithIt() {
        assertThat(Screen.detail().text()).contains("speech intelligibility is bad", "Give the site's climate");

        Popup.of(
                "editClimate",
                dialog -> dialog.enter("Rainfall, mm", "50 ".repeat(12))
                        .enter("Temperature, °C", "10 ".repeat(12))
                        .accept());
        assertThat(Screen.detail().text()).containsPattern("for \\d+ to \\d+ hours a year. The likeliest is \\d+");
        assertThat(Screen.page(EditsView.ID, "Climate").text()).contains("monthly rainfall in mm: 50 50");

        Popup.of(
                "editClimate",
                dialog -> dialog.enter("Rainfall, mm", "")
                        .enter("Temperature, °C", "")
                        .accept());
        assertThat(Screen.detail().text()).contains("Give the site's climate");
    }

    @Test
    void theRainIsOfferedNowWithARemedyAndAtTheLimit() {
        RoomResult loud = Session.get().selection().room(Screen.results()).orElseThrow();

        Popup.during(() -> ListenDialog.open(Screen.results(), loud), dialog -> {
            assertThat(Screen.all(dialog.shell(), Button.class).stream().map(Button::getText))
                    .containsSubsequence("Now", "With a remedy", "At the limit");
            assertThat(dialog.text())
                    .contains("an impression", room(LOUD_ROOM).getText(RAIN_LEVEL) + " dB(A)", "60.0 dB(A)");
            dialog.press("Close");
        });
    }
}
