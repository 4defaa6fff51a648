package org.raincheck.workflow;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.raincheck.assessment.Assessment;
import org.raincheck.base.InputException;
import org.raincheck.base.Once;
import org.raincheck.base.Progress;
import org.raincheck.base.SafeFiles;
import org.raincheck.building.Building;
import org.raincheck.check.Assessor;
import org.raincheck.equipment.fabric.SoundReductions;
import org.raincheck.ifc.IfcBuilding;
import org.raincheck.ifc.geometry.GeometryEngine;
import org.raincheck.ifc.write.ResultWriter;
import org.raincheck.settings.Setting;
import org.raincheck.ventilation.DuctRules;

/** A building read from its IFC files once, and assessed as often as its settings change. Safe to share between threads. */
public final class Project {
    public static final String DEFAULT_ENGINE = GeometryEngine.EMBEDDED;

    private static final List<String> KEYS_OF_SERVICES =
            List.of("equipment", "equipmentMethod", SoundReductions.SETTINGS_KEY, DuctRules.SECTION);

    private final List<Path> models;
    private final IfcBuilding ifc;
    private final Assessor assessor;
    private final Once<Assessor> withoutServices;
    private final AtomicBoolean assessed = new AtomicBoolean();

    private Project(List<Path> models, IfcBuilding ifc) {
        this.models = models;
        this.ifc = ifc;

        WarmUp.await();
        Building whole = ifc.building();
        this.assessor = new Assessor(whole);
        this.withoutServices = new Once<>(() -> new Assessor(new Building(
                whole.name(), whole.fileNames(), whole.storeys(), whole.rooms(), whole.sides(), whole.diagnostics())));
    }

    public static Project open(List<Path> models, String geometryEngine, Progress progress) {
        if (models.isEmpty()) {
            throw new InputException("Name at least one IFC file.");
        }
        if (models.stream()
                        .map(model -> model.toAbsolutePath().normalize())
                        .distinct()
                        .count()
                < models.size()) {
            throw new InputException("A model is named twice, which would count its rooms and roofs twice.");
        }
        return new Project(
                List.copyOf(models), IfcBuilding.read(models, GeometryEngine.named(geometryEngine), progress));
    }

    /** Where a model's settings are usually kept: {@code school.raincheck.yaml} beside {@code school.ifc}. */
    public static Path usualSettingsFile(Path model) {
        return model.resolveSibling(Outputs.stem(model) + ".raincheck.yaml");
    }

    public List<Path> models() {
        return models;
    }

    public Building building() {
        return ifc.building();
    }

    public Assessment assess(Setting settings, Progress progress) {
        if (!assessed.getAndSet(true)) {
            WarmUp.prepareEquipment(building(), settings);
        }
        return assessor.assess(settings, progress);
    }

    /** As if the building had no equipment or ducts, for a quick look at a draft. */
    public Assessment assessRainAlone(Setting settings) {
        Setting ofRain = settings;
        for (String key : KEYS_OF_SERVICES) {
            ofRain = ofRain.without(key);
        }
        return withoutServices.get().assess(ofRain, Progress.NONE);
    }

    /** Writes each model with the results as property sets, to the files that {@link Outputs#ifcFiles} names and this returns. */
    public List<Path> writeIfc(Assessment assessment, Path target) {
        return writeIfc(assessment, target, false);
    }

    /** The same. If asked, the found rooms are added to the first model as spaces. */
    public List<Path> writeIfc(Assessment assessment, Path target, boolean addSpaces) {
        List<Path> files = Outputs.ifcFiles(models, target);
        try (SafeFiles.Batch batch = new SafeFiles.Batch()) {
            for (int index = 0; index < files.size(); index++) {
                int fileIndex = index;
                Path file = files.get(index);
                Outputs.createFolder(file.toAbsolutePath().resolveSibling(""));
                batch.write(
                        file,
                        out -> ResultWriter.writeAs(
                                file.toString(),
                                ifc.files().get(fileIndex),
                                fileIndex,
                                assessment,
                                addSpaces && fileIndex == 0 ? ifc.foundSpaces() : List.of(),
                                out));
            }
            batch.commit();
        }
        return files;
    }
}
