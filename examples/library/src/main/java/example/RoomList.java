package example;

import java.nio.file.Path;
import org.raincheck.api.Check;
import org.raincheck.api.Results;
import org.raincheck.api.RoomNoise;

public class RoomList {
    public static void main(String[] arguments) {
        Results results =
                Check.of(Path.of(arguments[0])).set("criteria", "bb93-new").run();
        for (RoomNoise room : results.rooms()) {
            System.out.println(room.globalId() + " " + room.verdict() + " " + room.label());
        }
    }
}
