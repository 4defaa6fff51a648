package org.raincheck.eclipse.frame;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.raincheck.base.InputException;
import org.raincheck.eclipse.session.ModelFiles;

/** Reads {@code MODEL... --settings FILE} from what Eclipse leaves of the command line. */
final class Arguments {
    private Arguments() {}

    static Optional<ModelFiles> read(List<String> arguments) {
        List<Path> models = new ArrayList<>();
        Path settings = null;
        Deque<String> rest = new ArrayDeque<>(arguments);
        while (!rest.isEmpty()) {
            String argument = rest.pop();
            if (argument.startsWith("--settings=")) {
                settings = Path.of(argument.substring("--settings=".length()));
            } else if (argument.equals("--settings") && !rest.isEmpty()) {
                settings = Path.of(rest.pop());
            } else if (argument.startsWith("--")) {
                throw new InputException("The workbench takes models and --settings FILE, but not " + argument + ".");
            } else if (!argument.startsWith("-")) {
                models.add(Path.of(argument));
            } else if (!rest.isEmpty() && !rest.element().matches("(?is)-.*|.*\\.(ifc|ifczip|zip)")) {
                // The value of an option that is meant for Eclipse.
                rest.pop();
            }
        }
        if (settings == null) {
            return models.isEmpty() ? Optional.empty() : Optional.of(ModelFiles.of(models));
        }
        if (models.isEmpty() || !Files.exists(settings)) {
            throw new InputException(
                    models.isEmpty()
                            ? "--settings needs a model to go with it."
                            : "Cannot read " + settings + ": no such file.");
        }
        return Optional.of(new ModelFiles(models, settings));
    }
}
