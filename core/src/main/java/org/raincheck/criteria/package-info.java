/** Schemes of limits and reverberation times, for every kind of noise. */
@Internal
@NullMarked
package org.raincheck.criteria;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
