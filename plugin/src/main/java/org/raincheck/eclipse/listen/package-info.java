/** Plays a room's rain noise. */
@Internal
@NullMarked
package org.raincheck.eclipse.listen;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
