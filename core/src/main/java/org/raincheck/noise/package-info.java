/** The kinds of noise, and the levels in which each is stated. */
@Internal
@NullMarked
package org.raincheck.noise;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
