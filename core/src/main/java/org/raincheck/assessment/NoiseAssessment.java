package org.raincheck.assessment;

import java.util.List;
import java.util.function.IntFunction;
import org.raincheck.assembly.Assembly;
import org.raincheck.base.Diagnostic;

/** One kind of noise in a whole building. Rooms are known by their index in the building's list. */
public interface NoiseAssessment {
    List<? extends NoiseResult> rooms();

    /** Those that are not already among the rooms' own. */
    List<Diagnostic> diagnostics();

    /** Those that bear on a room. */
    IntFunction<List<Diagnostic>> roomDiagnostics();

    List<Assessment.Assumption> assumptions();

    /** Remedies for a room whose rating {@linkplain Rating#needsAdvice needs them}, the smallest first. */
    IntFunction<List<Remedy>> advice();

    /** What the user could settle that would change a verdict. Takes time. */
    default List<Question> questions() {
        return List.of();
    }

    /** A room's verdict, were it put to another use. A noise that asks about uses itself need not say. */
    default Verdict verdictAs(int room, RoomAcoustics used) {
        return rooms().get(room).rating().verdict();
    }

    /** Takes time. */
    default Specification specification() {
        return Specification.NONE;
    }

    /** The build-ups that it was predicted for, as schedules list them. */
    default List<Assembly> assemblies() {
        return List.of();
    }

    /** The things that make it, as schedules list them. */
    default List<SourceSummary> sources() {
        return List.of();
    }
}
