/** The view that explains one room. */
@Internal
@NullMarked
package org.raincheck.eclipse.detail;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
