package org.raincheck.cli;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.HoursAboveLimit;
import org.raincheck.assessment.Rating;
import org.raincheck.assessment.RoomResult;
import org.raincheck.base.InputException;
import org.raincheck.base.Numbers;
import org.raincheck.base.SafeFiles;
import org.raincheck.building.Identity;
import org.raincheck.hearing.Clip;
import org.raincheck.hearing.RainSounds;
import org.raincheck.hearing.RoomSpeech;
import org.raincheck.hearing.WavFile;
import org.raincheck.settings.Match;
import org.raincheck.settings.Setting;
import org.raincheck.text.Words;
import org.raincheck.workflow.Outputs;
import org.raincheck.workflow.Project;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "listen",
        description =
                "Writes a room's rain as WAV files: as it is, with a remedy and at its limit, at true relative levels.",
        footer = "%nExit: 0 written, 2 unusable input.")
final class ListenCommand implements Subcommand {
    private static final int WIDTH = 100;
    private static final int ROOMS_NAMED = 5;

    @Parameters(paramLabel = "MODEL", arity = "1..*", description = "IFC or ifcZIP files, which form one building.")
    private List<Path> models = new ArrayList<>();

    @Option(
            names = "--room",
            paramLabel = "MATCH",
            description =
                    "A name or GlobalId, in which * stands for any text. Of several rooms, the worst is taken; by default the building's worst.")
    private @Nullable String match;

    @Option(names = "--out", paramLabel = "DIR", description = "Where the files go; by default the current folder.")
    private Path folder = Path.of("");

    @Mixin
    private SettingsOptions options = new SettingsOptions();

    @Override
    public int run(Terminal terminal) {
        Setting settings = options.settings();
        Assessment assessment;
        RoomResult room;
        RainSounds sounds;
        try (ProgressLine progress = new ProgressLine(terminal)) {
            assessment =
                    Project.open(models, options.geometryEngine(), progress).assess(settings, progress);
            room = worst(assessment);
            progress.report("Sound", 0);
            sounds = RainSounds.of(assessment, room);
        }
        sounds.clips().forEach(clip -> Outputs.requireWritable(file(room, clip)));
        Outputs.createFolder(folder);
        for (Clip clip : sounds.clips()) {
            SafeFiles.write(file(room, clip), out -> out.write(WavFile.of(sounds, clip)));
        }
        print(assessment, room, sounds, terminal.out());
        options.mentionUnusedFile(models, terminal);
        return ExitCode.OK;
    }

    private RoomResult worst(Assessment assessment) {
        List<RoomResult> named = named(assessment.rooms());
        return named.stream()
                .filter(room -> !room.rain().surfaces().isEmpty())
                .min(Comparator.comparing(room -> room.rain().rating(), Rating.WORST_FIRST))
                .orElseThrow(() -> new InputException("There is no rain to hear: "
                        + (named.size() == 1
                                ? "room \"" + identity(named.get(0)).label() + "\" has no level, as "
                                        + named.get(0).rain().rating().reason() + "."
                                : (match == null ? "no room" : "no such room")
                                        + " has a rain level. raincheck check says why.")));
    }

    private List<RoomResult> named(List<RoomResult> rooms) {
        if (match == null) {
            return rooms;
        }
        Match wanted = Match.of(Setting.group("--room", "--room", Map.of("match", match)));
        List<RoomResult> named = rooms.stream()
                .filter(room ->
                        wanted.picks(identity(room).globalId(), identity(room).names()))
                .toList();
        if (named.isEmpty() && !rooms.isEmpty()) {
            throw new InputException("--room \"" + match + "\" fits no room. The model has "
                    + Words.quoted(
                            rooms.stream().map(room -> identity(room).label()).toList(), ROOMS_NAMED) + ".");
        }
        return named;
    }

    private Path file(RoomResult room, Clip clip) {
        return folder.resolve(WavFile.name(identity(room).label(), clip));
    }

    private void print(Assessment assessment, RoomResult room, RainSounds sounds, PrintStream out) {
        RoomSpeech speech = RoomSpeech.of(room).orElseThrow();
        paragraph(
                identity(room).label() + ", in " + assessment.criteria().rain().description() + ".", out);
        for (Clip clip : sounds.clips()) {
            out.println(Terminal.printable(String.format(
                    Locale.ROOT,
                    "  %-18s %5.1f dB(A)  %s",
                    clip.label(),
                    Numbers.round(clip.levelDbA(), 1),
                    file(room, clip))));
            if (!clip.detail().isEmpty()) {
                Words.wrap(clip.detail(), WIDTH).forEach(line -> out.println("    " + Terminal.printable(line)));
            }
        }
        out.println();
        HoursAboveLimit hours = room.rain().hours();
        String state = sounds.clips().get(0).kind() == Clip.Kind.PROPOSED ? "With the proposals: " : "";
        paragraph(state + speech.text() + (hours == null ? "" : " " + hours.text()) + " " + RoomSpeech.METHOD, out);
        paragraph(RainSounds.CAUTION + " Full scale is " + Numbers.fixed(sounds.fullScaleDb(), 1) + " dB.", out);
        out.flush();
    }

    private static void paragraph(String text, PrintStream out) {
        Words.wrap(Terminal.printable(text), WIDTH).forEach(out::println);
        out.println();
    }

    private static Identity identity(RoomResult room) {
        return room.room().identity();
    }
}
