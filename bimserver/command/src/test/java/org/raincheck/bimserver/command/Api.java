package org.raincheck.bimserver.command;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLConnection;
import java.util.Map;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLSocketFactory;

/** BIMserver's JSON API without our client: to do what an administrator would, and to look at what we stored. */
record Api(String address, String token) {
    static final ObjectMapper JSON = new ObjectMapper();

    static Api as(String user, String password) {
        return at(TestServer.address(), user, password);
    }

    static Api at(String address, String user, String password) {
        return new Api(
                address,
                new Api(address, "")
                        .call("Auth.login", Map.of("username", user, "password", password))
                        .asText());
    }

    static Api administrator() {
        return as(ServerProcess.ADMINISTRATOR, TestServer.PASSWORD);
    }

    /** Takes a name such as {@code Service.getRevision}. */
    JsonNode call(String name, Map<String, Object> parameters) {
        String[] parts = name.split("\\.", 2);
        Map<String, Object> request =
                Map.of("interface", parts[0] + "Interface", "method", parts[1], "parameters", parameters);
        try {
            URLConnection post = URI.create(address + "/json").toURL().openConnection();
            if (post instanceof HttpsURLConnection secure) {
                secure.setSSLSocketFactory((SSLSocketFactory) SSLSocketFactory.getDefault());
            }
            post.setDoOutput(true);
            post.setReadTimeout((int) TestServer.AMPLE.toMillis());
            post.setRequestProperty("Content-Type", "application/json");
            JSON.writeValue(
                    post.getOutputStream(),
                    token.isEmpty() ? Map.of("request", request) : Map.of("request", request, "token", token));
            try (InputStream in = post.getInputStream()) {
                JsonNode response = JSON.readTree(in).path("response");
                if (response.has("exception")) {
                    throw new AssertionError(name + " failed: " + response.get("exception"));
                }
                return response.path("result");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the new user's object id. */
    long addOrdinaryUser(String email, String password) {
        return call(
                        "Service.addUserWithPassword",
                        Map.of(
                                "username",
                                email,
                                "password",
                                password,
                                "name",
                                email,
                                "type",
                                "USER",
                                "selfRegistration",
                                false,
                                "resetUrl",
                                ""))
                .get("oid")
                .asLong();
    }
}
