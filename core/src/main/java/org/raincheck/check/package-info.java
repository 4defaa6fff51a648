/** Runs the assessment of every kind of noise, and joins the results. */
@Internal
@NullMarked
package org.raincheck.check;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
