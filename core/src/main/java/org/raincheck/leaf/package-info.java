/** A construction as leaves that bend as one, and the gaps between them. Every response model starts from these. */
@Internal
@NullMarked
package org.raincheck.leaf;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
