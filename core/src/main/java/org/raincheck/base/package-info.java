/** What every module needs: diagnostics, input errors, progress and the origin of a value. */
@Internal
@NullMarked
package org.raincheck.base;

import org.jspecify.annotations.NullMarked;
