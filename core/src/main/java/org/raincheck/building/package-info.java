/** The facts of a building, read once from its model and independent of the settings. */
@Internal
@NullMarked
package org.raincheck.building;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
