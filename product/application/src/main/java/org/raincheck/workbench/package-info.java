/** The stand-alone application: a window with menus, for the plug-in to fill. */
@NullMarked
package org.raincheck.workbench;

import org.jspecify.annotations.NullMarked;
