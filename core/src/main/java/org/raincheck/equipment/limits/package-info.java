/** Limits for equipment noise, each in its own descriptor. */
@Internal
@NullMarked
package org.raincheck.equipment.limits;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
