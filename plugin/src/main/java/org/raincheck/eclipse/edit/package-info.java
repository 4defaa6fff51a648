/** Dialogs that change the settings. */
@Internal
@NullMarked
package org.raincheck.eclipse.edit;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
