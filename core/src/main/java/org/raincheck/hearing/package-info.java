/** What a room's rain noise means to a listener: how well speech carries, and how it sounds. */
@Internal
@NullMarked
package org.raincheck.hearing;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
