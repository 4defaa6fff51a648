/** What the menus, the toolbar and the shortcuts do. */
@Internal
@NullMarked
package org.raincheck.eclipse.command;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
