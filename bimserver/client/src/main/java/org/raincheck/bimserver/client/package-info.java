/** A BIMserver's projects and revisions, through its official client library. */
@Internal
@NullMarked
package org.raincheck.bimserver.client;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
