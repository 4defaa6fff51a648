package org.raincheck.bimserver.client;

import org.bimserver.client.BimServerClient;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.exceptions.UserException;
import org.jspecify.annotations.Nullable;

/** What a user logs in with. Not a record, so that the secret cannot be read back or printed. */
public final class Credentials {
    private final @Nullable String user;
    private final String secret;

    private Credentials(@Nullable String user, String secret) {
        this.user = user;
        this.secret = secret;
    }

    public static Credentials password(String user, String password) {
        return new Credentials(user.strip(), password);
    }

    /** A user's permanent token, or that of a session. */
    public static Credentials token(String token) {
        return new Credentials(null, token.strip());
    }

    void logIn(BimServerClient client) throws ServiceException {
        if (user != null) {
            client.setToken(client.getAuthInterface().login(user, secret));
            return;
        }
        // A session's token is tried first, as the server takes seconds to refuse a login.
        client.setToken(secret);
        try {
            client.getAuthInterface().getLoggedInUser();
        } catch (ServiceException notASession) {
            if (Calls.isLostConnection(notASession)) {
                throw notASession;
            }
            client.setToken(null);
            logInWithUserToken(client);
        }
    }

    private void logInWithUserToken(BimServerClient client) throws ServiceException {
        try {
            client.setToken(client.getAuthInterface().loginUserToken(secret));
        } catch (UserException refusal) {
            // The server's own words could quote the token.
            throw Calls.isLostConnection(refusal) ? refusal : new UserException("The token is unknown or has expired");
        }
    }

    @Override
    public String toString() {
        return user == null ? "with a token" : "as " + user;
    }
}
