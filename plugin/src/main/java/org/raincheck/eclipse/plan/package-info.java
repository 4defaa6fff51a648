/** The plan of each storey, and the welcome page. */
@Internal
@NullMarked
package org.raincheck.eclipse.plan;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
