/** How sound power travels from a plate or a room to every room: by an SEA network, or by the paths of EN 12354-5. */
@Internal
@NullMarked
package org.raincheck.equipment.transmission;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
