/** Fans, ducts and terminals out of IFC, joined by their ports or by their geometry. */
@Internal
@NullMarked
package org.raincheck.ifc.ducts;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
