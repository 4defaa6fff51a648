/** Rainfall: its rate, and the sizes and speeds of its drops. */
@Internal
@NullMarked
package org.raincheck.weather;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
