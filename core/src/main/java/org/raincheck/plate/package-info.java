/** Bending waves in thin plates, and the sound that they radiate. */
@Internal
@NullMarked
package org.raincheck.plate;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
