/** The schedules as a workbook. */
@Internal
@NullMarked
package org.raincheck.report.xlsx;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
