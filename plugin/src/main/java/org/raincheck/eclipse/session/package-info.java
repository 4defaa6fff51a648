/** The open model, its edits and the work under way. */
@Internal
@NullMarked
package org.raincheck.eclipse.session;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
