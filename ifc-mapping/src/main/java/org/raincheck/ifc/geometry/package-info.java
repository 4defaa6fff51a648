/** Turns IFC shapes into faces. */
@Internal
@NullMarked
package org.raincheck.ifc.geometry;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
