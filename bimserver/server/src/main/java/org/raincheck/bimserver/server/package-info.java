/** A BIMserver that listens on the loopback address and reaches no other host. */
@Internal
@NullMarked
package org.raincheck.bimserver.server;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
