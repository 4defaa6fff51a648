/** The limits that rain noise is held to. */
@Internal
@NullMarked
package org.raincheck.criteria;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
