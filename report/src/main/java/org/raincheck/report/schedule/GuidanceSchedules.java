package org.raincheck.report.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.Question;
import org.raincheck.assessment.Requirement;
import org.raincheck.assessment.RoomResult;
import org.raincheck.assessment.Specification;
import org.raincheck.settings.SettingsChange;

/** The schedules of the questions, the specification and the proposals. */
final class GuidanceSchedules {
    private record OptionRow(int number, Question question, Question.Option option) {}

    private record SpecificationRow(
            String name,
            String kind,
            @Nullable Double areaM2,
            @Nullable Requirement requirement,
            String text) {}

    private record ChangeRow(
            String kind, String text, @Nullable RoomResult room) {}

    private GuidanceSchedules() {}

    static Schedule<OptionRow> questions(Assessment assessment) {
        List<OptionRow> rows = new ArrayList<>();
        List<Question> questions = assessment.questions();
        for (int index = 0; index < questions.size(); index++) {
            int number = index + 1;
            questions
                    .get(index)
                    .options()
                    .forEach(option -> rows.add(new OptionRow(number, questions.get(number - 1), option)));
        }
        return new Schedule<>(
                "Questions",
                List.of(
                        ScheduleColumn.number("number", "No.", "", 0, row -> (double) row.number()),
                        ScheduleColumn.text(
                                "question", "Question", row -> row.question().text()),
                        ScheduleColumn.text(
                                "answer", "Answer", row -> row.option().text()),
                        ScheduleColumn.text(
                                "outcome", "Outcome", row -> row.option().outcomeText()),
                        ScheduleColumn.text(
                                "detail", "Stands for", row -> row.option().detail()),
                        ScheduleColumn.text(
                                "explanation",
                                "What is known and needed",
                                row -> row.question().explanation())),
                rows);
    }

    static Schedule<SpecificationRow> specification(Assessment assessment) {
        Specification specification = assessment.guidance().specification();
        List<SpecificationRow> rows = new ArrayList<>();
        specification
                .items()
                .forEach(item -> rows.add(new SpecificationRow(
                        item.name(),
                        item.kind(),
                        item.areaM2() == 0 ? null : item.areaM2(),
                        item.requirement(),
                        item.changeText())));
        specification
                .shortfalls()
                .forEach(shortfall -> rows.add(new SpecificationRow(
                        assessment.labels(List.of(shortfall.room()), 1),
                        "room that falls short",
                        null,
                        null,
                        shortfall.reason())));
        return new Schedule<>(
                "Specification",
                List.of(
                        ScheduleColumn.text("name", "Type", SpecificationRow::name),
                        ScheduleColumn.text("kind", "Kind", SpecificationRow::kind),
                        ScheduleColumn.number("areaM2", "Wetted area", "m²", 2, SpecificationRow::areaM2),
                        ScheduleColumn.level(
                                "allowedDbA",
                                "Highest tested LIA or power",
                                row -> Optional.ofNullable(row.requirement())
                                        .map(Requirement::allowedDbA)
                                        .orElse(null)),
                        ScheduleColumn.text(
                                "room",
                                "Governing room",
                                row -> Optional.ofNullable(row.requirement())
                                        .map(most -> most.room().label())
                                        .orElse("")),
                        ScheduleColumn.text("change", "Change", SpecificationRow::text)),
                rows);
    }

    /** A row for each room that a proposal or a contradicting fact bears on. */
    static Schedule<ChangeRow> changes(Assessment assessment) {
        List<ChangeRow> rows = new ArrayList<>();
        assessment.proposals().forEach(change -> add(rows, "proposal", change, assessment));
        assessment.contradictions().forEach(change -> add(rows, "contradicts the model", change, assessment));
        return new Schedule<>(
                "Proposals",
                List.of(
                        ScheduleColumn.text("kind", "Kind", ChangeRow::kind),
                        ScheduleColumn.text("text", "Change", ChangeRow::text),
                        ScheduleColumn.text(
                                "room",
                                "Room",
                                ofRoom(room -> room.room().identity().label())),
                        new ScheduleColumn<>(
                                "verdict", "Verdict", "", ScheduleColumn.Kind.VERDICT, 0, ofRoom(RoomResult::verdict)),
                        new ScheduleColumn<>(
                                "verdictWithoutProposals",
                                "Without proposals",
                                "",
                                ScheduleColumn.Kind.VERDICT,
                                0,
                                ofRoom(room -> room.withoutProposals().verdict()))),
                rows);
    }

    private static void add(List<ChangeRow> rows, String kind, SettingsChange change, Assessment assessment) {
        if (change.rooms().isEmpty()) {
            rows.add(new ChangeRow(kind, change.text(), null));
        }
        assessment.rooms(change.rooms()).forEach(room -> rows.add(new ChangeRow(kind, change.text(), room)));
    }

    private static ScheduleColumn.Cell<ChangeRow> ofRoom(Function<RoomResult, Object> value) {
        return row -> Optional.ofNullable(row.room()).map(value).orElse(null);
    }
}
