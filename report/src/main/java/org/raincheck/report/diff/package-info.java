/** Which rooms got better or worse between two results. */
@Internal
@NullMarked
package org.raincheck.report.diff;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
