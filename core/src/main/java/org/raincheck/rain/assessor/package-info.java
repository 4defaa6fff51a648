/** Rain's part of a check. */
@Internal
@NullMarked
package org.raincheck.rain.assessor;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
