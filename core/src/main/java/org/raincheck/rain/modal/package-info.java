/** One rectangular plate, or two on a cavity, as a sum of modes. */
@Internal
@NullMarked
package org.raincheck.rain.modal;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
