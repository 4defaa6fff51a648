/** What every drawing of the results shares: storeys, label positions, and the look of a verdict. */
@Internal
@NullMarked
package org.raincheck.report.plan;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
