package org.raincheck.eclipse.command;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.IHandler;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.services.IEvaluationService;
import org.eclipse.ui.services.IServiceLocator;
import org.jspecify.annotations.Nullable;
import org.raincheck.assessment.Assessment;
import org.raincheck.eclipse.edit.Editors;
import org.raincheck.eclipse.help.Help;
import org.raincheck.eclipse.session.Selection;
import org.raincheck.eclipse.session.Session;
import org.raincheck.eclipse.widgets.Views;
import org.raincheck.report.ReportFormat;

/** Gives each command of plugin.xml its action, and says when it can run. */
public final class Commands {
    private static final String PREFIX = "org.raincheck.eclipse.";

    private Commands() {}

    public static void install(IWorkbench workbench) {
        Session session = Session.get();
        Selection selection = session.selection();
        BooleanSupplier isOpen = () -> session.model().isPresent();
        Map<String, IHandler> handlers = Map.ofEntries(
                handler("open", () -> true, FileCommands::open),
                handler("openExample", () -> true, FileCommands::openExample),
                handler("addModel", isOpen, FileCommands::addModels),
                handler("manual", () -> true, Help::open),
                handler("listEdits", isOpen, () -> Views.show(Views.EDITS_ID)),
                handler("reload", isOpen, session::reload),
                handler("save", session::hasUnsavedEdits, FileCommands::save),
                handler("saveAs", isOpen, FileCommands::saveAs),
                handler("useSettings", isOpen, FileCommands::useSettings),
                handler("writePropertySets", isOpen, OutputCommands::writePropertySets),
                handler("exportReport", isOpen, () -> OutputCommands.export(ReportFormat.HTML)),
                handler("exportAll", isOpen, OutputCommands::exportAll),
                handler("undo", session::canUndo, session::undo),
                handler("redo", session::canRedo, session::redo),
                handler("editCriteria", isOpen, Editors::criteriaAndRain),
                handler("editClimate", isOpen, Editors::climate),
                handler("editProject", isOpen, Editors::project),
                handler("specify", isOpen, () -> Views.show(Views.SPECIFICATION_ID)),
                handler("editText", isOpen, Editors::settingsAsText),
                handlerOn("editRoom", results -> unlessEmpty(selection.rooms(results)), Editors::rooms),
                handlerOn("editRoofTest", selection::surface, Editors::roofTest),
                handlerOn("editRoof", selection::surface, Editors::roof),
                handlerOn(
                        "editMaterial",
                        results -> Editors.materialNames(results).stream().findFirst(),
                        Editors::material),
                handlerOn("editSource", results -> unlessEmpty(selection.sources(results)), Editors::sources),
                handlerOn("addSource", selection::room, Editors::newSource));
        IHandlerService service = workbench.getService(IHandlerService.class);
        handlers.forEach(service::activateHandler);
    }

    /** Runs a command that another feature brings, if that is installed. */
    public static Optional<Runnable> optional(String name) {
        IWorkbench workbench = PlatformUI.getWorkbench();
        if (!workbench
                .getService(ICommandService.class)
                .getCommand(PREFIX + name)
                .isDefined()) {
            return Optional.empty();
        }
        return Optional.of(() ->
                SafeRunner.run(() -> workbench.getService(IHandlerService.class).executeCommand(PREFIX + name, null)));
    }

    /** Has the toolbar ask the handlers again. */
    public static void refresh(IServiceLocator window) {
        window.getService(IEvaluationService.class).requestEvaluation(ISources.ACTIVE_PART_NAME);
    }

    /** For a command that needs something in the results. */
    private static <T> Map.Entry<String, IHandler> handlerOn(
            String name, Function<Assessment, Optional<T>> subject, Consumer<T> action) {
        Supplier<Optional<T>> found = () -> Session.get().assessment().flatMap(subject);
        return handler(name, () -> found.get().isPresent(), () -> found.get().ifPresent(action));
    }

    private static Map.Entry<String, IHandler> handler(String name, BooleanSupplier enabled, Runnable action) {
        return Map.entry(PREFIX + name, new AbstractHandler() {
            @Override
            public boolean isEnabled() {
                return enabled.getAsBoolean();
            }

            @Override
            public @Nullable Object execute(ExecutionEvent event) {
                action.run();
                return null;
            }
        });
    }

    private static <T> Optional<List<T>> unlessEmpty(List<T> things) {
        return things.isEmpty() ? Optional.empty() : Optional.of(things);
    }
}
