/** Kinds of rain, and the force of their drops. */
@Internal
@NullMarked
package org.raincheck.drop;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
