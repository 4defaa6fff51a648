/** The manual, made from the pages of the documentation that the plug-in carries. */
@Internal
@NullMarked
package org.raincheck.eclipse.help;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
