/** Third-octave bands and levels in them. */
@Internal
@NullMarked
package org.raincheck.spectrum;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
