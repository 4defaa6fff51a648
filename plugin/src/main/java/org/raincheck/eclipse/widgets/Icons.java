package org.raincheck.eclipse.widgets;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.raincheck.assessment.Verdict;
import org.raincheck.base.Diagnostic;

/** The plug-in's icons, each loaded once. */
public final class Icons {
    private static final String PLUGIN = "org.raincheck.eclipse";

    private Icons() {}

    public static Image get(String name) {
        ImageRegistry registry = JFaceResources.getImageRegistry();
        String key = PLUGIN + "." + name;
        if (registry.getDescriptor(key) == null) {
            registry.put(key, ImageDescriptor.createFromFile(Icons.class, "/icons/" + name + ".svg"));
        }
        return registry.get(key);
    }

    /** Adds a button with this icon. */
    public static void addTool(ToolBar bar, String icon, String tip, Runnable action) {
        ToolItem item = new ToolItem(bar, SWT.PUSH);
        item.setImage(get(icon));
        item.setToolTipText(tip);
        item.addListener(SWT.Selection, event -> action.run());
    }

    /** Each verdict has a shape of its own, so colour is never the only cue. */
    public static Image of(Verdict verdict) {
        return get(verdict.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }

    public static Image of(Diagnostic.Severity severity) {
        return switch (severity) {
            case GAP -> of(Verdict.NOT_ASSESSED);
            case WARNING -> of(Verdict.MARGINAL);
            case NOTE -> get("note");
        };
    }
}
