/** Statistical energy analysis of leaves, with Sharp's cavities and bridges between them. */
@Internal
@NullMarked
package org.raincheck.rain.sea;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
