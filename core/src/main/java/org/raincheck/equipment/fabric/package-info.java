/** Walls, floors and rooms as the propagation methods see them. */
@Internal
@NullMarked
package org.raincheck.equipment.fabric;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
