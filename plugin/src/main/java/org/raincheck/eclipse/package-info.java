/** The Raincheck perspective. */
@Internal
@NullMarked
package org.raincheck.eclipse;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
