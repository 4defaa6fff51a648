/** What to do next: the questions, the specification and the proposals. */
@Internal
@NullMarked
package org.raincheck.eclipse.guide;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
