/** Reads and edits the settings file. */
@Internal
@NullMarked
package org.raincheck.yaml;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
