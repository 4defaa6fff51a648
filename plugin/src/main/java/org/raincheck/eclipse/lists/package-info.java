/** The views that list rooms, roofs, sources and diagnostics. */
@Internal
@NullMarked
package org.raincheck.eclipse.lists;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
