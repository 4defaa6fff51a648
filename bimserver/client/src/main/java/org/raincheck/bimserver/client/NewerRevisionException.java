package org.raincheck.bimserver.client;

import org.raincheck.base.InputException;

/** Results were not checked in, as they would have replaced someone's later work. */
public final class NewerRevisionException extends InputException {
    private static final long serialVersionUID = 1L;

    NewerRevisionException(Revision checked, Revision latest) {
        super("The results of " + checked.label() + " were not checked in, as they would replace the newer revision "
                + latest.number() + " (\"" + latest.comment() + "\"). Check that one instead.");
    }
}
