/** Takes a building and its settings to a verdict for every room. */
@Internal
@NullMarked
package org.raincheck.check;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
