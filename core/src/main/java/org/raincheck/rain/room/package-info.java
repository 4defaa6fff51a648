/** Rain noise in rooms: the surfaces that reach each room, its level, and what would lower it. */
@Internal
@NullMarked
package org.raincheck.rain.room;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
