package org.raincheck.base;

/** Input that cannot be used. The message names the cause and is shown to the user as it stands. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
