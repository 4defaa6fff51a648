/** Infinite solid, fluid and porous layers under a point force, by transfer matrices. */
@Internal
@NullMarked
package org.raincheck.rain.layered;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
