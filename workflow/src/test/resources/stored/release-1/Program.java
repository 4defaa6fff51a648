import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import org.raincheck.api.Check;
import org.raincheck.api.Noise;
import org.raincheck.api.RaincheckException;
import org.raincheck.api.Results;
import org.raincheck.api.RoomNoise;
import org.raincheck.api.Verdict;

/** Uses all of the first release's API. Never edit it. */
public class Program {
    public static List<String> run(Path model, Path settings, Path folder) throws IOException {
        List<String> lines = new ArrayList<>();
        AtomicBoolean heard = new AtomicBoolean();
        Results results = Check.of(model)
                .settings(settings)
                .set("criteria", "bb93-new")
                .geometry("embedded")
                .onProgress((stage, fraction) -> heard.set(true))
                .run();
        lines.add("building " + word(results.verdict()) + ", progress " + heard);
        for (RoomNoise room : results.rooms()) {
            lines.add(room.globalId().length() + " " + room.label() + ": " + word(room.verdict()) + "; rain "
                    + describe(room.rain()) + "; equipment " + describe(room.equipment()));
        }
        List<String> messages = results.messages();
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        results.writeJson(json);
        lines.add("messages " + !messages.isEmpty() + ", JSON " + json.toString("UTF-8").contains("\"rooms\""));
        List<Path> reports = results.writeReports(folder);
        List<Path> models = results.writeIfc(folder.resolve("annotated.ifc"));
        lines.add("wrote " + reports.contains(folder.resolve("results.json")) + " " + models.get(0).getFileName());
        try {
            Check.of(folder.resolve("absent.ifc")).run();
        } catch (RaincheckException e) {
            lines.add("refused " + e.getMessage().contains("absent.ifc"));
        }
        return lines;
    }

    private static String describe(Noise noise) {
        OptionalDouble level = noise.levelDbA();
        return word(noise.verdict()) + ", limit " + noise.limitDbA().getAsDouble() + ", level " + level.isPresent()
                + ", uncertainty " + noise.uncertaintyDb().isPresent();
    }

    /** A further verdict would stop this from compiling. */
    private static String word(Verdict verdict) {
        return switch (verdict) {
            case FAIL -> "fails";
            case NOT_ASSESSED -> "is open";
            case MARGINAL, PASS -> "is within";
            case NOT_APPLICABLE -> "is exempt";
        };
    }
}
