/** The formats in which an assessment is written. */
@Internal
@NullMarked
package org.raincheck.report;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
