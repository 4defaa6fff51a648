/** The 3D view. */
@Internal
@NullMarked
package org.raincheck.eclipse.scene;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
