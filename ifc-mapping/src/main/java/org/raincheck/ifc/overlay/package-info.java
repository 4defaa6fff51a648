/** Splits a view of some bodies into regions by what a line of sight meets. Knows nothing of IFC classes. */
@Internal
@NullMarked
package org.raincheck.ifc.overlay;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
