/** Characterises a source from measurements on site. */
@Internal
@NullMarked
package org.raincheck.equipment.field;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
