package org.raincheck.eclipse.edit;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Whether an edit states a fact or makes a proposal. It fills one row of three columns. */
final class StatusChoice {
    private final Button proposal;

    StatusChoice(Composite parent, boolean proposed, Runnable changed) {
        new Label(parent, SWT.NONE).setText("It is:");
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(16, 0).applyTo(row);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(row);
        Button fact = WidgetFactory.button(SWT.RADIO)
                .text("A &fact about the building")
                .tooltip("It is so, although the model does not say it. The verdicts rest on it.")
                .create(row);
        proposal = WidgetFactory.button(SWT.RADIO)
                .text("A &proposal, not yet in the model")
                .tooltip("Every report lists it, and also gives the verdicts without it.")
                .create(row);
        fact.setSelection(!proposed);
        proposal.setSelection(proposed);
        // It hears of being left, too.
        proposal.addListener(SWT.Selection, event -> changed.run());
    }

    boolean isProposal() {
        return proposal.getSelection();
    }
}
