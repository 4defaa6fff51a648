/** Parts that the views and dialogs share. */
@Internal
@NullMarked
package org.raincheck.eclipse.widgets;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
