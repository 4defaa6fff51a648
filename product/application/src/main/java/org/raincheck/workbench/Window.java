package org.raincheck.workbench;

import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** The window. Its menus have the same ids as the Eclipse IDE's, so the plug-in contributes alike to both. */
final class Window extends WorkbenchWindowAdvisor {
    Window(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    @Override
    public void preWindowOpen() {
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        IWorkbenchWindowConfigurer configurer = getWindowConfigurer();
        configurer.setInitialSize(new Point(Math.min(1560, screen.width), Math.min(960, screen.height)));
        configurer.setShowCoolBar(true);
        configurer.setShowStatusLine(true);
        configurer.setTitle("Raincheck");
    }

    @Override
    public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
        return new Menus(configurer);
    }

    private static final class Menus extends ActionBarAdvisor {
        Menus(IActionBarConfigurer configurer) {
            super(configurer);
        }

        @Override
        protected void fillMenuBar(IMenuManager bar) {
            MenuManager file = menu(bar, "&File", IWorkbenchActionConstants.M_FILE);
            file.add(new Separator());
            file.add(action(ActionFactory.QUIT));
            menu(bar, "&Edit", IWorkbenchActionConstants.M_EDIT);
            MenuManager window = menu(bar, "&Window", IWorkbenchActionConstants.M_WINDOW);
            window.add(new Separator());
            window.add(action(ActionFactory.RESET_PERSPECTIVE));
            window.add(action(ActionFactory.PREFERENCES));
            menu(bar, "&Help", IWorkbenchActionConstants.M_HELP).add(action(ActionFactory.ABOUT));
        }

        private static MenuManager menu(IMenuManager bar, String label, String id) {
            MenuManager menu = new MenuManager(label, id);
            menu.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
            bar.add(menu);
            return menu;
        }

        private IAction action(ActionFactory factory) {
            IWorkbenchWindow window =
                    getActionBarConfigurer().getWindowConfigurer().getWindow();
            IAction action = factory.create(window);
            register(action);
            return action;
        }
    }
}
