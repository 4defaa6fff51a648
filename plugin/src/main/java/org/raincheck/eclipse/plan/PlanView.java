package org.raincheck.eclipse.plan;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.raincheck.eclipse.frame.SessionView;
import org.raincheck.eclipse.widgets.Page;
import org.raincheck.report.plan.StoreyPlan;

/** The plan, or the welcome page while there is nothing to draw. */
public final class PlanView extends SessionView {
    public static final String ID = "org.raincheck.eclipse.plan";

    @Override
    protected Control createContents(Composite parent) {
        new Banner(parent);
        Composite stack = new Composite(parent, SWT.NONE);
        StackLayout layout = new StackLayout();
        stack.setLayout(layout);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(stack);
        Page welcome = new Page(stack, 620);
        PlanPanel panel = new PlanPanel(stack);
        session.changed().follow(stack, () -> {
            List<StoreyPlan> plans = session.assessment().map(StoreyPlan::of).orElse(List.of());
            Control top = plans.isEmpty() ? welcome : panel;
            if (!top.equals(layout.topControl)) {
                boolean hadFocus = welcome.isFocusControl();
                layout.topControl = top;
                stack.layout();
                if (hadFocus) {
                    top.setFocus();
                }
            }
            if (plans.isEmpty()) {
                welcome.show(session.assessment().map(Welcome::withoutRooms).orElseGet(Welcome::page));
            } else {
                panel.show(plans);
            }
        });
        return stack;
    }
}
