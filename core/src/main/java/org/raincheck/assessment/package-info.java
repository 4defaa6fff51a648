/** Levels and verdicts for each room. */
@Internal
@NullMarked
package org.raincheck.assessment;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
