/** Walls and slabs: which of them are leaves of one another, where they meet, and which rooms they face. */
@Internal
@NullMarked
package org.raincheck.ifc.structure;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
