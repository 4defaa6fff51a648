/** The parts of the editor for the layers of a roof. */
@Internal
@NullMarked
package org.raincheck.eclipse.buildup;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
