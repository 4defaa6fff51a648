/** Reads IFC files as one building. */
@Internal
@NullMarked
package org.raincheck.ifc;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
