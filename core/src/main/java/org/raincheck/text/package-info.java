/** Text and CSV files as people and spreadsheets save them. */
@Internal
@NullMarked
package org.raincheck.text;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
