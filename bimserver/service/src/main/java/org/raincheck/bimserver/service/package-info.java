/** The plug-in that checks each new revision inside a BIMserver. */
@Internal
@NullMarked
package org.raincheck.bimserver.service;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
