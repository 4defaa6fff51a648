/** Raincheck's Java API, which later releases keep working. Start from {@link org.raincheck.api.Check}. */
@NullMarked
package org.raincheck.api;

import org.jspecify.annotations.NullMarked;
