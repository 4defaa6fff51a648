import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.raincheck.api.Check;
import org.raincheck.api.Noise;
import org.raincheck.api.Results;
import org.raincheck.api.RoomNoise;

/** Uses what the second release added to the API. Never edit it. */
public class Program {
    public static List<String> run(Path model, Path settings, Path folder) {
        List<String> lines = new ArrayList<>();
        Results open = Check.of(model).run();
        List<String> questions = open.questions();
        lines.add("asks about the plain roof " + questions.stream().anyMatch(text -> text.contains("Plain roof")));
        for (RoomNoise room : open.rooms()) {
            Noise rain = room.rain();
            lines.add(room.label() + " has a range " + (rain.quietestDbA().getAsDouble() < rain.loudestDbA().getAsDouble()));
        }
        Results settled = Check.of(model).settings(settings).run();
        List<String> proposals = settled.proposals();
        lines.add(proposals.size() + " proposals");
        RoomNoise hearings = settled.rooms().get(1);
        lines.add(hearings.label() + " as drawn " + hearings.verdictWithoutProposals());
        return lines;
    }
}
