package org.raincheck.eclipse.edit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.Verdict;
import org.raincheck.base.InputException;
import org.raincheck.construction.Basis;
import org.raincheck.construction.Construction;
import org.raincheck.eclipse.buildup.BuildUp;
import org.raincheck.eclipse.buildup.CataloguePanel;
import org.raincheck.eclipse.buildup.LayerTable;
import org.raincheck.eclipse.buildup.Preview;
import org.raincheck.eclipse.buildup.Roof;
import org.raincheck.eclipse.buildup.RoofScope;
import org.raincheck.eclipse.buildup.Trial;
import org.raincheck.eclipse.session.LateContent;
import org.raincheck.eclipse.session.OpenModel;
import org.raincheck.eclipse.session.Worker;
import org.raincheck.eclipse.widgets.Block;
import org.raincheck.eclipse.widgets.Icons;
import org.raincheck.eclipse.widgets.Page;
import org.raincheck.settings.SettingsEdit;
import org.raincheck.text.Words;
import org.raincheck.yaml.SettingsText;

/** Builds a roof layer by layer. Each change is tried on all the rooms, and nothing is kept before OK. */
final class BuildUpDialog extends EditDialog {
    /** The dialog closes with this where the user has a test result rather than layers. */
    static final int TEST_INSTEAD = IDialogConstants.CLIENT_ID;

    /** Long enough to skip the first digits of a number that is typed quickly. */
    private static final int PAUSE_MS = 60;

    private final Roof roof;
    private final Trial trial;
    private final List<RoofScope> scopes;
    private final Runnable preview = this::preview;
    private RoofScope scope;
    private BuildUp before;
    private Optional<Parts> parts = Optional.empty();

    private record Parts(StatusChoice status, LayerTable layers, LateContent results) {}

    BuildUpDialog(Roof roof) {
        super("Change " + roof.name(), explanation(roof));
        this.roof = roof;
        trial = new Trial(roof.model());
        scopes = roof.scopes();
        scope = scopes.get(0);
        before = roof.buildUp(roof.startsAsProposal());
    }

    @Override
    void createInputs(Composite area) {
        addScopes(area, scopes.stream().map(RoofScope::label).toList(), index -> {
            scope = scopes.get(index);
            previewSoon();
        });
        StatusChoice status = new StatusChoice(area, roof.startsAsProposal(), this::changeStatus);
        Composite columns = new Composite(area, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(14, 0).applyTo(columns);
        GridDataFactory.fillDefaults().span(3, 1).grab(true, true).applyTo(columns);
        CataloguePanel catalogue = new CataloguePanel(
                columns,
                roof.model().catalogue(),
                roof.isGlazing(),
                () -> parts.orElseThrow().layers());
        LayerTable layers = new LayerTable(columns, roof, before, this::previewSoon);
        Page page = new Page(columns, 600);
        size(catalogue, 46);
        size(layers, 62);
        size(page, 50);
        parts = Optional.of(new Parts(status, layers, new LateContent(page)));
        preview();
        catalogue.setFocus();
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, TEST_INSTEAD, "I Have a &Test Result…", false);
        super.createButtonsForButtonBar(parent);
    }

    @Override
    protected void buttonPressed(int id) {
        if (id == TEST_INSTEAD) {
            setReturnCode(id);
            close();
            return;
        }
        try {
            super.buttonPressed(id);
        } catch (InputException slip) {
            refuse(Worker.causeOf(slip));
        }
    }

    @Override
    Optional<UnaryOperator<SettingsText>> change() {
        boolean proposal = parts.orElseThrow().status().isProposal();
        // To choose further elements for layers that were stated for some is a change, too.
        boolean spreads = !scope.equals(scopes.get(0))
                && !scope.onlyCeiling()
                && roof.isStated(proposal)
                && before.roof().laboratory() == null;
        BuildUp from = spreads ? new BuildUp(Construction.of(List.of()), "", null) : before;
        Map<String, Object> values =
                roof.values(from, parts.orElseThrow().layers().buildUp(), proposal);
        if (scope.onlyCeiling() && !Set.of("ceiling").containsAll(values.keySet())) {
            throw new InputException(
                    "The roof's own layers cannot change over one room alone. Apply this to the element.");
        }
        SettingsEdit edit = new SettingsEdit(RoofScope.SECTION, scope.matches(), values);
        return values.isEmpty()
                ? Optional.empty()
                : Optional.of(settings -> settings.with(proposal ? edit.asProposal() : edit));
    }

    /** The user has not seen the layer in our syntax, in which a refusal quotes it. */
    @Override
    String withoutPlace(String cause) {
        return Words.capitalised(
                super.withoutPlace(cause).replaceFirst("^In the layer \"([^:\"]*)[^\"]*\", ", "For $1, "));
    }

    private static String explanation(Roof roof) {
        if (roof.surface().assembly().construction().laboratory() != null) {
            return "A rain noise test stands for this roof. It lapses if you change the roof's layers, but not under a new ceiling.";
        }
        return roof.surface().assembly().basis() == Basis.ASSUMED
                ? "Some of these layers are guessed. If you change one of the roof's, you state them all: check each."
                : roof.hasModelledCeiling()
                        ? "A new ceiling takes the place of the model's, and keeps its void if that is the deeper."
                        : "";
    }

    private void size(Control column, int characters) {
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(convertWidthInCharsToPixels(characters), convertHeightInCharsToPixels(23))
                .applyTo(column);
    }

    /** A fact starts from the other facts, and a proposal from the other proposals too. */
    private void changeStatus() {
        Parts shown = parts.orElseThrow();
        boolean untouched = shown.layers().holds(before);
        before = roof.buildUp(shown.status().isProposal());
        if (untouched) {
            shown.layers().show(before);
        }
        previewSoon();
    }

    private void previewSoon() {
        getShell().getDisplay().timerExec(PAUSE_MS, preview);
    }

    private void preview() {
        Parts shown = parts.orElseThrow();
        if (shown.layers().isDisposed()) {
            return;
        }
        OpenModel model = roof.model();
        RoofScope tried = scope;
        boolean proposal = shown.status().isProposal();
        Function<Assessment, List<Block>> blocks = results -> new Preview(roof, results, proposal).blocks(tried);
        try {
            change().ifPresentOrElse(
                            change -> shown.results()
                                    .follow(
                                            "Trying the build-up",
                                            () -> trial.of(change.apply(model.settings())),
                                            blocks,
                                            this::refusal),
                            () -> shown.results().show(blocks.apply(model.assessment())));
        } catch (InputException slip) {
            shown.results().show(refusal(Worker.causeOf(slip)));
        }
    }

    private List<Block> refusal(String cause) {
        return List.of(new Block.Line(0).icon(Icons.of(Verdict.FAIL)).text(withoutPlace(cause)));
    }
}
