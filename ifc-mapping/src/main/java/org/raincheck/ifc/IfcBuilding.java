package org.raincheck.ifc;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.raincheck.base.Diagnostic;
import org.raincheck.base.InputException;
import org.raincheck.base.Once;
import org.raincheck.base.Progress;
import org.raincheck.building.Building;
import org.raincheck.ifc.geometry.GeometryEngine;
import org.raincheck.ifc.model.Model;
import org.raincheck.ifc.model.Product;
import org.raincheck.ifc.rooms.FoundSpace;
import org.raincheck.ifc.rooms.RoomFinder;
import org.raincheck.ifc.schema.IfcFile;
import org.raincheck.ifc.services.IfcServices;

/** One or more IFC files, and the building that they describe. */
public final class IfcBuilding {
    private static final List<String> PLACEHOLDER_NAMES = List.of("", "default", "building", "default building");

    private final List<IfcFile> files;
    private final Model model;
    private final Building building;
    private final List<FoundSpace> foundSpaces;

    private IfcBuilding(List<IfcFile> files, GeometryEngine engine, Progress progress) {
        this.files = List.copyOf(files);
        this.model = new Model(files, engine, progress);
        RoomFinder finder = new RoomFinder(model, progress);
        List<String> fileNames = new ArrayList<>();
        for (IfcFile file : files) {
            fileNames.add(file.step().shortName());
        }
        List<Diagnostic> diagnostics = new ArrayList<>(ModelChecks.of(model, finder.rooms(), fileNames));
        List<Diagnostic> unread = ModelChecks.filesApart(model, finder.rooms(), fileNames);
        diagnostics.addAll(unread);
        unread.addAll(model.lostElements());
        this.foundSpaces = finder.found();
        diagnostics.addAll(finder.diagnostics());
        diagnostics.addAll(model.diagnostics());
        this.building = new Building(
                name(model, fileNames.get(0)),
                List.copyOf(fileNames),
                new Once<>(() ->
                        this.files.stream().map(file -> file.step().sha256()).toList()),
                finder.storeys(),
                finder.rooms().stream()
                        .map(room -> ModelChecks.withUnread(room, unread))
                        .toList(),
                finder.sides(),
                List.copyOf(diagnostics),
                new IfcServices(model, finder::structure));
    }

    /** Throws an InputException if there is no file, or one that is not IFC. */
    public static IfcBuilding read(List<Path> files, GeometryEngine engine, Progress progress) {
        RoomFinder.prepare();
        List<IfcFile> read = new ArrayList<>();
        for (Path file : files) {
            read.add(IfcFile.read(file, progress));
        }
        return of(read, engine, progress);
    }

    public static IfcBuilding of(List<IfcFile> files, GeometryEngine engine, Progress progress) {
        if (files.isEmpty()) {
            throw new InputException("Name at least one IFC file.");
        }
        return new IfcBuilding(files, engine, progress);
    }

    private static String name(Model model, String fileName) {
        for (Product building : model.products("IfcBuilding")) {
            String name = building.identity().name();
            if (!PLACEHOLDER_NAMES.contains(name.toLowerCase(Locale.ROOT))) {
                return name;
            }
        }
        int dot = fileName.lastIndexOf('.');
        return dot > 0 ? fileName.substring(0, dot) : fileName;
    }

    public Building building() {
        return building;
    }

    /** In the order given, which is that of an identity's file index. */
    public List<IfcFile> files() {
        return files;
    }

    /** The shapes of the rooms that the model has no spaces for. */
    public List<FoundSpace> foundSpaces() {
        return foundSpaces;
    }

    public Model model() {
        return model;
    }
}
