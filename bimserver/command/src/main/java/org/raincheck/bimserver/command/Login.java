package org.raincheck.bimserver.command;

import java.io.Console;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.InputException;
import org.raincheck.bimserver.client.Credentials;
import org.raincheck.bimserver.client.Server;
import org.raincheck.cli.Terminal;
import picocli.CommandLine.Option;

/** Which server, and as whom. Secrets are never arguments, which other users and the shell's history can see. */
final class Login {
    static final String URL = "RAINCHECK_BIMSERVER_URL";
    static final String USER = "RAINCHECK_BIMSERVER_USER";
    static final String PASSWORD = "RAINCHECK_BIMSERVER_PASSWORD";
    static final String TOKEN = "RAINCHECK_BIMSERVER_TOKEN";

    private static final int LONGEST_TIMEOUT_S = 86_400;
    private static final String SAFE_ADDRESS = "(?i)\\s*(https:|http://(localhost|127\\.[0-9.]+|\\[::1])([:/]|$)).*";

    @Option(names = "--server", paramLabel = "URL", description = "The server's address. By default " + URL + ".")
    private @Nullable String address;

    @Option(names = "--user", paramLabel = "EMAIL", description = "Who logs in. By default " + USER + ".")
    private @Nullable String user;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "How long the server may stay silent: " + Server.DEFAULT_PATIENCE_S + " by default.")
    private int timeoutS = Server.DEFAULT_PATIENCE_S;

    // Declared only to be refused: the message for an unknown option would repeat the secret.
    @Option(
            names = {"--password", "--token"},
            hidden = true,
            arity = "0..1")
    private @Nullable String secret;

    Server connect(Terminal terminal) {
        if (secret != null) {
            throw new InputException(
                    "A password or token is not taken as an argument, which other users could see. Set " + PASSWORD
                            + " or " + TOKEN + ".");
        }
        if (timeoutS < 1 || timeoutS > LONGEST_TIMEOUT_S) {
            throw new InputException("--timeout must be from 1 to " + LONGEST_TIMEOUT_S + " seconds.");
        }
        String url = Optional.ofNullable(address)
                .or(() -> variable(URL))
                .orElseThrow(() -> new InputException("Name the server with --server or " + URL + "."));
        Server server = Server.connect(url, credentials(), Duration.ofSeconds(timeoutS));
        if (!url.matches(SAFE_ADDRESS)) {
            terminal.err()
                    .println("Warning: the login and the model travel unencrypted. Use https if the server has it.");
        }
        return server;
    }

    static Optional<String> variable(String name) {
        return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isEmpty());
    }

    /** A token wins, unless both --user and a password are given. */
    private Credentials credentials() {
        Optional<String> token = variable(TOKEN);
        if (token.isPresent() && (user == null || variable(PASSWORD).isEmpty())) {
            return Credentials.token(token.get());
        }
        String name = Optional.ofNullable(user)
                .or(() -> variable(USER))
                .orElseThrow(
                        () -> new InputException("Name the user with --user or " + USER + ", or set " + TOKEN + "."));
        return Credentials.password(name, variable(PASSWORD).orElseGet(() -> prompt(name)));
    }

    @SuppressWarnings(
            "SystemConsoleNull") // Where a later Java offers a console without a terminal, reading it is right.
    private static String prompt(String name) {
        Console console = System.console();
        char[] typed = console == null ? null : console.readPassword("Password for %s: ", name);
        if (typed == null) {
            throw new InputException(
                    "Set " + PASSWORD + " or " + TOKEN + ": there is no terminal to ask for the password on.");
        }
        return new String(typed);
    }
}
