/** The products of one or more files, with their relations, properties, materials and shapes. */
@Internal
@NullMarked
package org.raincheck.ifc.model;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
