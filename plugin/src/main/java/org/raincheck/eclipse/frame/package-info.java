/** What ties the views to the workbench window. */
@Internal
@NullMarked
package org.raincheck.eclipse.frame;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
