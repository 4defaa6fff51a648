/** What makes a STEP file an IFC model: schema version, classes and units. */
@Internal
@NullMarked
package org.raincheck.ifc.schema;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
