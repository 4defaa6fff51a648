/** Rain noise in rooms: the surfaces that reach each room, and the range of its level. */
@Internal
@NullMarked
package org.raincheck.rain.room;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
