/** What a check knows before any noise is predicted: each room's use and reverberation, the criteria and the assemblies. */
@Internal
@NullMarked
package org.raincheck.brief;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
