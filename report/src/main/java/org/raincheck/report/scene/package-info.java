/** The building in 3D: one scene for the workbench, the report and the BCF, and a renderer that needs no graphics card. */
@Internal
@NullMarked
package org.raincheck.report.scene;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
