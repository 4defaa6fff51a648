package org.raincheck.eclipse.bimserver;

import org.eclipse.jface.preference.ComboFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.FileFieldEditor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.raincheck.eclipse.session.Preferences;
import org.raincheck.eclipse.session.Session;
import org.raincheck.workflow.Project;

/** Chooses what turns the model's bodies into faces. */
public final class GeometryPage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    public GeometryPage() {
        super(GRID);
        setDescription(
                "The embedded engine needs nothing installed. IfcOpenShell is a second opinion, for a model whose shapes look wrong. It needs one of the two programs below.");
    }

    @Override
    public void init(IWorkbench workbench) {
        setPreferenceStore(Preferences.store());
    }

    @Override
    protected void createFieldEditors() {
        String[][] engines = {{"Embedded", Project.DEFAULT_ENGINE}, {"IfcOpenShell", "ifcopenshell"}};
        addField(new ComboFieldEditor(Preferences.GEOMETRY, "&Engine:", engines, getFieldEditorParent()));
        addField(new FileFieldEditor(Preferences.PYTHON, "&Python with ifcopenshell:", getFieldEditorParent()));
        addField(new FileFieldEditor(Preferences.GEOMETRY_SERVER, "Or Ifc&GeomServer:", getFieldEditorParent()));
    }

    @Override
    public boolean performOk() {
        String before = getPreferenceStore().getString(Preferences.GEOMETRY);
        boolean stored = super.performOk();
        if (!before.equals(getPreferenceStore().getString(Preferences.GEOMETRY))
                && Session.get().model().isPresent()) {
            Session.get().reload();
        }
        return stored;
    }
}
