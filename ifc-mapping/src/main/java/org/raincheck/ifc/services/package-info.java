/** Finds a model's service equipment. */
@Internal
@NullMarked
package org.raincheck.ifc.services;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
