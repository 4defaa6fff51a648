/** The force with which drops strike a surface. */
@Internal
@NullMarked
package org.raincheck.rain.drop;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
