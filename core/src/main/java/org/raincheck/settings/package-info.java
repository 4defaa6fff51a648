/** The user's choices, as a tree that remembers its lines. */
@Internal
@NullMarked
package org.raincheck.settings;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
