package org.raincheck.bimserver.client;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import org.raincheck.base.InputException;

/** Where a server is. No refusal repeats what was typed, as that may hold a password. */
final class Address {
    private Address() {}

    /** Without a closing slash, or the path of the API or of a web module that a browser shows. */
    static String of(String typed) {
        if (typed.contains("@")) {
            throw new InputException("The server's address must not hold a user name or a password.");
        }
        URI uri;
        try {
            uri = new URI(typed.strip());
        } catch (URISyntaxException e) {
            throw malformed();
        }
        String scheme = String.valueOf(uri.getScheme()).toLowerCase(Locale.ROOT);
        if (!(scheme.equals("http") || scheme.equals("https"))
                || uri.getRawAuthority() == null
                || uri.getPort() > 65_535) {
            throw malformed();
        }
        // Only the last of these goes: a server may itself lie under /apps.
        String path = uri.getRawPath().replaceFirst("/+$", "").replaceFirst("^(.*)(/json|/apps/.*)$", "$1");
        return scheme + "://" + uri.getRawAuthority() + path;
    }

    private static InputException malformed() {
        return new InputException(
                "The server's address must be like https://bim.example.org or http://localhost:8080.");
    }
}
