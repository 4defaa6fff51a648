/** The settings in plain words, for the compliance statement and the workbench. */
@Internal
@NullMarked
package org.raincheck.report.words;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
