/** Noise from building service equipment. */
@Internal
@NullMarked
package org.raincheck.equipment;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
