/** The illustrated report. */
@Internal
@NullMarked
package org.raincheck.report.html;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
