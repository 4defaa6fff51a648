/** JMH benchmarks. No test runs them. */
@Internal
@NullMarked
package org.raincheck.benchmarks;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
