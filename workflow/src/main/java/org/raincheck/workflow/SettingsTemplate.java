package org.raincheck.workflow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.raincheck.assembly.AssemblyReader;
import org.raincheck.assembly.Guess;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.ProjectDetails;
import org.raincheck.assessment.RoomResult;
import org.raincheck.assessment.SourceSummary;
import org.raincheck.assessment.Verdict;
import org.raincheck.base.Numbers;
import org.raincheck.base.Origin;
import org.raincheck.building.Identity;
import org.raincheck.construction.Catalogue;
import org.raincheck.noise.NoiseKind;
import org.raincheck.settings.Match;
import org.raincheck.settings.Setting;
import org.raincheck.text.Words;
import org.raincheck.use.RoomUses;
import org.raincheck.yaml.SettingsFile;
import org.raincheck.yaml.YamlValues;

/**
 * A settings file that lists what was guessed in a model, the doubtful first. Guesses stand in comments beside empty
 * values: were they values, the untouched file would turn every guess into a known fact.
 */
public final class SettingsTemplate {
    private static final int WIDTH = 116;

    private final StringBuilder text = new StringBuilder();

    private SettingsTemplate() {}

    /** From an assessment without settings. */
    public static String of(Assessment assessment) {
        SettingsTemplate template = new SettingsTemplate();
        AssemblyReader reader = AssemblyReader.from(
                Setting.EMPTY, Catalogue.standard(), assessment.building().rooms());
        template.header(assessment);
        template.rooms(assessment.rooms());
        template.comment(
                "",
                "Roofs, rooflights and ceilings. Give layers from outside to inside in mm, as we did; or instead construction, with a name from raincheck roof --list constructions; or laboratory, with a test result.");
        template.guesses("assemblies", reader.roofGuesses(assessment.building()));
        template.comment(
                "",
                "Material names in those elements. Give a material from raincheck roof --list materials, and a thickness in mm if the model's is wrong.");
        template.guesses("materials", reader.materialGuesses(assessment.building()));
        template.equipment(assessment.sources());
        return template.text.toString().stripTrailing() + "\n";
    }

    private void header(Assessment assessment) {
        comment(
                "",
                "Raincheck settings for "
                        + String.join(", ", assessment.building().fileNames())
                        + ". Use them with: raincheck check MODEL --settings THIS_FILE");
        comment(
                "",
                "Each empty value has our guess beside it, and those marked CHECK come first. Type a value before the # to correct or confirm the guess. Left empty, it changes nothing. A match is a GlobalId or a name, in which * stands for any text. Later rules win.");
        text.append('\n');
        QuestionsTemplate.write(assessment.questions(), this::comment);
        text.append("version: ").append(SettingsFile.VERSION).append("\n\n");
        text.append("criteria: # " + Choices.schemeHint(NoiseKind.RAIN) + "\n");
        text.append("rain: # that of the criteria, unless you choose artificial-intense, natural:40 or another\n\n");
        text.append(
                "climate: # an EPW file, or rainfallMm and temperatureC of twelve months, for the hours above the limit\n");
        text.append("project: # heads the compliance statement\n");
        ProjectDetails.KEYS.forEach(key -> text.append("  ").append(key).append(":\n"));
        text.append('\n');
    }

    private void rooms(List<RoomResult> rooms) {
        comment(
                "",
                "Rooms. A rule may also give reverberationTimeS, finishes or a limit. Uses: "
                        + String.join(", ", Choices.uses(RoomUses.standard())) + ".");
        Map<String, List<RoomResult>> byName = rooms.stream()
                .filter(room -> !match(room.room().identity()).isBlank())
                .collect(Collectors.groupingBy(
                        room -> Match.fold(match(room.room().identity())), LinkedHashMap::new, Collectors.toList()));
        List<List<RoomResult>> groups = new ArrayList<>(byName.values());
        groups.sort(Comparator.comparing((List<RoomResult> group) -> !isDoubtful(group))
                .thenComparing(group -> !isJudged(group)));
        text.append("rooms:\n");
        for (List<RoomResult> group : groups) {
            String uses = group.stream()
                    .map(room -> room.acoustics().use().value())
                    .distinct()
                    .collect(Collectors.joining(" or "));
            String guess = isDoubtful(group) ? (isJudged(group) ? "CHECK: " : "") + "unknown, taken as " + uses : uses;
            rule(
                    match(group.get(0).room().identity()),
                    Words.count(group.size(), "room") + (isJudged(group) ? "" : ", not judged"),
                    "use",
                    guess);
        }
        text.append('\n');
    }

    private void guesses(String section, List<Guess> guesses) {
        text.append(section).append(":\n");
        for (Guess guess : guesses) {
            if (!guess.match().isBlank()) {
                rule(
                        guess.match(),
                        Numbers.brief(guess.areaM2(), 1) + " m2",
                        guess.key(),
                        (guess.doubtful() ? "CHECK: " : "") + (guess.value().isEmpty() ? "unknown" : guess.value()));
                comment("    ", guess.reason());
            }
        }
        text.append('\n');
    }

    private void equipment(List<SourceSummary> sources) {
        if (sources.isEmpty()) {
            return;
        }
        comment(
                "",
                "Service equipment. Give installedPowerDb by band, as in {63: 70, 125: 68, 250: 62}, or other source data; or silent: true.");
        text.append("equipment:\n");
        sources.stream()
                .sorted(Comparator.comparing(source -> source.data() != null))
                .collect(Collectors.groupingBy(
                        source -> source.identity().typeName().isBlank()
                                ? match(source.identity())
                                : source.identity().typeName(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((match, group) -> rule(
                        match,
                        Words.count(group.size(), group.get(0).kind()),
                        "installedPowerDb",
                        group.get(0).data() == null
                                ? "CHECK: no data"
                                : group.get(0).data()));
    }

    private void rule(String match, String extent, String key, String guess) {
        text.append("  - match: ")
                .append(YamlValues.quoted(match))
                .append(' ')
                .append(YamlValues.comment(extent))
                .append('\n');
        text.append("    ")
                .append(key)
                .append(": ")
                .append(YamlValues.comment(guess))
                .append('\n');
    }

    private void comment(String indent, String sentences) {
        Words.wrap(sentences, WIDTH - indent.length())
                .forEach(line ->
                        text.append(indent).append(YamlValues.comment(line)).append('\n'));
    }

    private static String match(Identity identity) {
        return !identity.longName().isBlank()
                ? identity.longName()
                : identity.name().isBlank() ? identity.globalId() : identity.name();
    }

    private static boolean isDoubtful(List<RoomResult> group) {
        return group.stream().anyMatch(room -> room.acoustics().use().origin() == Origin.ASSUMED);
    }

    private static boolean isJudged(List<RoomResult> group) {
        return group.stream().anyMatch(room -> room.verdict() != Verdict.NOT_APPLICABLE);
    }
}
