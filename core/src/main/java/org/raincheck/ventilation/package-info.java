/** Noise through the ducts: from each fan and terminal to the seats of every room. */
@Internal
@NullMarked
package org.raincheck.ventilation;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
