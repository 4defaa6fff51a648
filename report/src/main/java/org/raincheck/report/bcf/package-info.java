/** Failing rooms as topics in the BIM Collaboration Format. */
@Internal
@NullMarked
package org.raincheck.report.bcf;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
