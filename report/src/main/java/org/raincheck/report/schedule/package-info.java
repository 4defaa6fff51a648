/** An assessment as flat tables, and those as CSV. */
@Internal
@NullMarked
package org.raincheck.report.schedule;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
