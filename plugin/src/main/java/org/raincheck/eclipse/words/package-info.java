/** Settings and results in plain words, for a user who has not read the manual. */
@Internal
@NullMarked
package org.raincheck.eclipse.words;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
