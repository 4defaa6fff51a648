package org.raincheck.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.Question;
import org.raincheck.base.InputException;
import org.raincheck.settings.Setting;
import org.raincheck.text.Words;
import org.raincheck.workflow.Project;
import org.raincheck.yaml.SettingsText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "answer",
        description = "Writes answers to the questions of check into the settings, as facts.",
        footer =
                "%nGive the same options as for check, so that the questions have the same numbers. They are not written.")
final class AnswerCommand implements Subcommand {
    @Parameters(paramLabel = "MODEL", arity = "1..*", description = "IFC or ifcZIP files, which form one building.")
    private List<Path> models = new ArrayList<>();

    @Option(
            names = "--choose",
            paramLabel = "ANSWER",
            required = true,
            split = ",",
            description = "As check labels it, such as 1a; or several, such as 1a,2c.")
    private List<String> labels = new ArrayList<>();

    @Mixin
    private SettingsOptions options = new SettingsOptions();

    @Override
    public int run(Terminal terminal) {
        Path given = options.settingsFile();
        Path target = given == null ? Project.usualSettingsFile(models.get(0)) : given;
        if (given == null && Files.exists(target)) {
            throw new InputException(
                    target + " exists already. Name it with --settings, here and for check, to add to it.");
        }
        SettingsOutput.requireFree(target, models);
        Setting settings = options.settings();
        Map<Question, Question.Option> chosen = new LinkedHashMap<>();
        Assessment after;
        String written;
        try (ProgressLine progress = new ProgressLine(terminal)) {
            Project project = Project.open(models, options.geometryEngine(), progress);
            List<Question> questions = project.assess(settings, progress).questions();
            labels.forEach(label -> choose(label.strip(), questions, chosen));
            SettingsText before = options.fileText(target);
            SettingsText text = before.with(chosen.values().stream()
                    .flatMap(option -> option.edits().stream())
                    .toList());
            after = SettingsOutput.tryOut(project, text.with(options.flagsOver(before.settings())), progress);
            written = SettingsOutput.write(text, given);
        }
        chosen.forEach((question, option) ->
                Terminal.printWrapped("", question.text() + " " + option.text() + ".", terminal.out()));
        terminal.out().println();
        SummaryOutput.printCounts(after, terminal.out());
        QuestionsOutput.print(after.questions(), false, terminal.out());
        terminal.out().flush();
        terminal.err().println(written + " From now on, add: --settings " + target);
        return ExitCode.OK;
    }

    private static void choose(String label, List<Question> questions, Map<Question, Question.Option> chosen) {
        for (int index = 0; index < questions.size(); index++) {
            Question question = questions.get(index);
            for (int option = 0; option < question.options().size(); option++) {
                if (label.equalsIgnoreCase((index + 1) + Question.letter(option))) {
                    if (chosen.put(question, question.options().get(option)) != null) {
                        throw new InputException("--choose answers question " + (index + 1) + " twice.");
                    }
                    return;
                }
            }
        }
        throw new InputException("There is no answer \"" + label + "\". With these options, check asks "
                + Words.count(questions.size(), "question") + ".");
    }
}
