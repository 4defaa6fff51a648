/** Values by frequency band as users give them, in the settings or in a CSV file. */
@Internal
@NullMarked
package org.raincheck.spectrum.input;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
