/** Materials, layers and the constructions that they form. */
@Internal
@NullMarked
package org.raincheck.construction;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
