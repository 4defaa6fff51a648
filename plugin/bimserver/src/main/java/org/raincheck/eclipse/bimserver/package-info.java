/** Opens models from a BIMserver and checks in their results; and the choice of IfcOpenShell. */
@Internal
@NullMarked
package org.raincheck.eclipse.bimserver;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
