/** Measured rain noise, as manufacturers report it. */
@Internal
@NullMarked
package org.raincheck.construction.laboratory;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
