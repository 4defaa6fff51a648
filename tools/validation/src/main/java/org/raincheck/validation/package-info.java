/** Generates the validation page, which compares Raincheck with measurements, papers and other solvers. */
@Internal
@NullMarked
package org.raincheck.validation;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
