/** Arguments and terminal output. */
@Internal
@NullMarked
package org.raincheck.cli;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
