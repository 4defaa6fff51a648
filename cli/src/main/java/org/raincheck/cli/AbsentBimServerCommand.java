package org.raincheck.cli;

import java.util.ArrayList;
import java.util.List;
import org.raincheck.base.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Unmatched;

/** Stands in for the real command wherever its libraries are not on the class path. */
@Command(
        name = AbsentBimServerCommand.NAME,
        description = "Checks revisions on a BIMserver, and installs the service that checks each new one.",
        footer = "%n" + AbsentBimServerCommand.HOW_TO_GET_IT)
final class AbsentBimServerCommand implements Subcommand {
    static final String NAME = "bimserver";
    static final String HOW_TO_GET_IT =
            "This installation has no BIMserver support, whose libraries are under the AGPL."
                    + " To add it, run ./mvnw package -DskipTests -pl bimserver/command -am in Raincheck's sources,"
                    + " and copy bimserver/target/lib/bimserver into this installation's lib folder.";

    @Unmatched
    List<String> ignored = new ArrayList<>();

    @Override
    public int run(Terminal terminal) {
        throw new InputException(HOW_TO_GET_IT);
    }
}
