/** Reads the STEP physical file format (ISO 10303-21). */
@Internal
@NullMarked
package org.raincheck.ifc.step;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
