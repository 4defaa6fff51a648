/** What each element of a duct does to the sound: formulas and tables, by octave. */
@Internal
@NullMarked
package org.raincheck.ventilation.element;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
