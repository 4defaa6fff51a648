package org.raincheck.eclipse.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.raincheck.assessment.Assessment;
import org.raincheck.base.Diagnostic;
import org.raincheck.eclipse.command.Commands;
import org.raincheck.eclipse.command.FileCommands;
import org.raincheck.eclipse.help.Help;
import org.raincheck.eclipse.session.ModelFiles;
import org.raincheck.eclipse.session.Preferences;
import org.raincheck.eclipse.widgets.Block;
import org.raincheck.eclipse.widgets.Colours;
import org.raincheck.eclipse.widgets.Fonts;
import org.raincheck.eclipse.widgets.Icons;

/** What stands in for the plan while there is none. */
final class Welcome {
    private static final int RECENT_SHOWN = 4;

    private Welcome() {}

    static List<Block> page() {
        List<Block> page = new ArrayList<>(List.of(
                new Block.Line(24).styled("Will rain or equipment be too loud?", Fonts.TITLE, Colours.INK),
                new Block.Line(8)
                        .styled(
                                "Raincheck finds the roof over each room of an IFC model, predicts the noise of rain and of service equipment, and shows what would bring a room within its limit.",
                                Fonts.BODY,
                                Colours.FAINT),
                new Block.Line(22)
                        .icon(Icons.get("open"))
                        .link("Open a model…", FileCommands::open)
                        .faint("   or drop IFC files on this window"),
                new Block.Line(10).icon(Icons.get("plan")).link("Try the example school", FileCommands::openExample)));
        Commands.optional("openFromServer")
                .ifPresent(open ->
                        page.add(new Block.Line(10).icon(Icons.get("server")).link("Open from BIMserver…", open)));
        page.add(new Block.Line(10).icon(Icons.get("note")).link("Read the manual", Help::open));
        page.add(
                new Block.Line(16)
                        .faint(
                                "Export the model with its rooms (IfcSpace). If the roof or the services are in other files, open them together."));
        List<ModelFiles> recent = Preferences.recent();
        if (!recent.isEmpty()) {
            page.add(new Block.Line(22).bold("Recent"));
        }
        recent.stream()
                .limit(RECENT_SHOWN)
                .forEach(files -> page.add(new Block.Line(6)
                        .link(files.label(), () -> FileCommands.open(files))
                        .faint("   " + files.folder())));
        return page;
    }

    static List<Block> withoutRooms(Assessment assessment) {
        List<Block> page = new ArrayList<>();
        page.add(new Block.Line(24)
                .styled(
                        assessment.rooms().isEmpty() ? "This model has no rooms" : "No room has a shape to draw",
                        Fonts.TITLE,
                        Colours.INK));
        assessment.diagnostics().stream()
                .sorted(Comparator.comparing(Diagnostic::severity))
                .limit(3)
                .forEach(found -> page.add(
                        new Block.Line(12).icon(Icons.of(found.severity())).text(found.message())));
        page.add(new Block.Line(22)
                .icon(Icons.get("open"))
                .link("Add the model that has the rooms…", FileCommands::addModels)
                .text("   or   ")
                .link("open another…", FileCommands::open));
        return page;
    }
}
