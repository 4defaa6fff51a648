/** What every response model of a wetted construction takes and gives. */
@Internal
@NullMarked
package org.raincheck.rain.response;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
