/** IfcOpenShell as a second geometry engine, which runs in a process of its own. */
@Internal
@NullMarked
package org.raincheck.ifcopenshell;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
