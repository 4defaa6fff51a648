/** Reads a stack of model elements as a builder would, and turns it into a construction. */
@Internal
@NullMarked
package org.raincheck.assembly;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
