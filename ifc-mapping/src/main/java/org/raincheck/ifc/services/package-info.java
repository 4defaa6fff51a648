/** Finds a model's service equipment, and cuts its walls and floors into plates and junctions. */
@Internal
@NullMarked
package org.raincheck.ifc.services;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
