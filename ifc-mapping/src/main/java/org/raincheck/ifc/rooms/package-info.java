/** Finds each room of a model, what lies between it and the rain, and what encloses it. */
@Internal
@NullMarked
package org.raincheck.ifc.rooms;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
