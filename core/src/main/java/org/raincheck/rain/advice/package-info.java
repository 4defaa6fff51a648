/** What to do about rain noise: questions, remedies for one room, and a specification for the building. */
@Internal
@NullMarked
package org.raincheck.rain.advice;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
