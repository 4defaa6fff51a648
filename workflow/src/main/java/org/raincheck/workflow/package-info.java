/** Runs a check for a front end: models and settings in, an assessment and files out. */
@Internal
@NullMarked
package org.raincheck.workflow;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
