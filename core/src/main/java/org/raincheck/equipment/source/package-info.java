/** What is known of a source's strength, and the power that it puts into a wall or floor. */
@Internal
@NullMarked
package org.raincheck.equipment.source;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
