/** Results as JSON. */
@Internal
@NullMarked
package org.raincheck.report.json;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
