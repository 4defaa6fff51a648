/** The bimserver command and its subcommands. */
@Internal
@NullMarked
package org.raincheck.bimserver.command;

import org.jspecify.annotations.NullMarked;
import org.raincheck.base.Internal;
