package org.raincheck.eclipse.bimserver;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.raincheck.base.InputException;
import org.raincheck.bimserver.client.Credentials;
import org.raincheck.bimserver.client.Server;
import org.raincheck.eclipse.session.Preferences;

/** Where and as whom to log in. The secret is kept in memory alone, until the workbench closes. */
final class Login {
    private static final String ADDRESS = "bimserverAddress";
    private static final String USER = "bimserverUser";
    private static final Map<List<String>, String> SECRETS = new ConcurrentHashMap<>();

    private final String address;
    private final String user;
    private final String secret;

    /** Without a user, the secret is a token. */
    Login(String address, String user, String secret) {
        this.address = address.strip();
        this.user = user.strip();
        this.secret = secret;
    }

    static Login latest() {
        return known(Preferences.store().getString(ADDRESS), Preferences.store().getString(USER));
    }

    static Login known(String address, String user) {
        return new Login(address, user, SECRETS.getOrDefault(List.of(address, user), ""));
    }

    String address() {
        return address;
    }

    String user() {
        return user;
    }

    String secret() {
        return secret;
    }

    <T> T call(Function<Server, T> work) {
        if (address.isEmpty() || secret.isEmpty()) {
            throw new InputException(
                    address.isEmpty() ? "Give the server's address." : "Give your password, or a token.");
        }
        try (Server server = Server.connect(
                address, user.isEmpty() ? Credentials.token(secret) : Credentials.password(user, secret))) {
            SECRETS.put(List.of(address, user), secret);
            Preferences.store().setValue(ADDRESS, address);
            Preferences.store().setValue(USER, user);
            return work.apply(server);
        }
    }
}
