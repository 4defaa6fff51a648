package org.raincheck.assembly;

import java.util.stream.Stream;
import org.raincheck.base.Diagnostic;
import org.raincheck.building.Identity;

/**
 * Something about an element that had to be guessed.
 *
 * @param finding reads well after the element's name and a colon
 * @param minor whether the guess cannot change the level by much
 */
public record GuessNote(Topic topic, String finding, boolean minor) {
    /** Notes of one topic share a diagnostic code and a remedy. */
    enum Topic {
        BUILD_UP(
                "build-up-assumed",
                "Give it material layers in the model, or a construction under assemblies in the settings."),
        GLAZING(
                "glazing-assumed",
                "Put the make-up in its type name, such as 6/16/6, or give it a construction under assemblies in the"
                        + " settings."),
        MATERIAL("material-unknown", "Say what it is under materials in the settings; raincheck init lists the names."),
        THICKNESS(
                "thickness-assumed",
                "Correct the layer in the model, or give its thickness under materials in the settings.");

        private final String code;
        private final String remedy;

        Topic(String code, String remedy) {
            this.code = code;
            this.remedy = remedy;
        }
    }

    GuessNote(Topic topic, String finding) {
        this(topic, finding, false);
    }

    /** Whether a diagnostic tells of such a guess. */
    public static boolean isGuess(Diagnostic diagnostic) {
        return Stream.of(Topic.values()).anyMatch(topic -> topic.code.equals(diagnostic.code()));
    }

    boolean tellsOf(OpenPart part) {
        return !part.subject().isEmpty() && finding.contains(part.subject());
    }

    Diagnostic about(Identity element, boolean matters) {
        String text = "\"" + TypeNames.of(element) + "\": " + finding;
        return matters && !minor
                ? Diagnostic.warning(topic.code, element.globalId(), text, topic.remedy)
                : Diagnostic.note(topic.code, element.globalId(), text + " This changes little.", topic.remedy);
    }
}
