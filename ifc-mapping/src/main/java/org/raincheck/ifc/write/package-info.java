/** Adds the results to a model as property sets, and leaves its own records as they are. */
@Internal
@NullMarked
package org.raincheck.ifc.write;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
