/** What rooms are used for, and how reverberant they are. */
@Internal
@NullMarked
package org.raincheck.use;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
