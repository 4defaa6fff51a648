package org.raincheck.eclipse.detail;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.HoursAboveLimit;
import org.raincheck.assessment.RoomResult;
import org.raincheck.eclipse.edit.Editors;
import org.raincheck.eclipse.listen.ListenDialog;
import org.raincheck.eclipse.widgets.Block;
import org.raincheck.eclipse.widgets.Fonts;
import org.raincheck.eclipse.widgets.Icons;
import org.raincheck.hearing.RoomSpeech;

/** What a room's rain noise means for those in it: how well they understand speech, how often, and how it sounds. */
final class Lesson {
    private Lesson() {}

    /** Empty for a room without a rain level. */
    static List<Block> of(Assessment assessment, RoomResult room) {
        Optional<RoomSpeech> speech = RoomSpeech.of(room);
        if (speech.isEmpty()) {
            return List.of();
        }
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Line(16).bold("What it is like"));
        blocks.add(new Block.Line(6)
                .icon(Icons.get("source"))
                .link("Hear this rain…", () -> ListenDialog.open(assessment, room))
                .faint("  an impression"));
        blocks.add(new Block.Line(6).text(speech.get().text()));
        blocks.add(new Block.Line(2).faint(RoomSpeech.METHOD));
        HoursAboveLimit hours = room.rain().hours();
        if (hours != null) {
            blocks.add(new Block.Line(6).text(hours.text() + " ").link("Climate…", Fonts.SMALL, Editors::climate));
        } else if (room.rain().rating().limitDbA() != null) {
            blocks.add(new Block.Line(6)
                    .link("Give the site's climate", Editors::climate)
                    .text(" to learn how many hours a year it is above its limit."));
        }
        return blocks;
    }
}
