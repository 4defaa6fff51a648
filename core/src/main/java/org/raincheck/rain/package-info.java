/** Rain, its drops and the sound that a wetted construction radiates. */
@Internal
@NullMarked
package org.raincheck.rain;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
