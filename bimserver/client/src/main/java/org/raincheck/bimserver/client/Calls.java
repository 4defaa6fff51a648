package org.raincheck.bimserver.client;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.UnknownHostException;
import java.security.cert.CertificateException;
import java.util.ArrayList;
import java.util.List;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLHandshakeException;
import javax.net.ssl.SSLPeerUnverifiedException;
import org.apache.http.client.ClientProtocolException;
import org.bimserver.shared.exceptions.ServiceException;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.InputException;

/** Turns the client library's failures into a user's words. */
final class Calls {
    private static final String HTTP_STATUS = "status code: ";

    /** Talks to the server. */
    @FunctionalInterface
    interface Call<T> {
        T make() throws ServiceException, IOException;
    }

    private Calls() {}

    /** A failure reads "Cannot {@code task}: cause." */
    static <T> T to(String task, Call<T> call) {
        try {
            return call.make();
        } catch (ServiceException | IOException e) {
            throw failure(task, e);
        }
    }

    static InputException failure(String task, Throwable cause) {
        return new InputException("Cannot " + task + ": " + reason(cause) + ".", cause);
    }

    static boolean isLostConnection(Throwable failure) {
        return causes(failure).stream().anyMatch(IOException.class::isInstance);
    }

    static String reason(Throwable failure) {
        List<Throwable> causes = causes(failure);
        for (Throwable cause : causes) {
            String reason = networkReason(cause);
            if (reason != null) {
                return reason;
            }
        }
        String words = causes.get(causes.size() - 1).getMessage();
        if (isLostConnection(failure)) {
            return "the connection to the server broke";
        }
        if (words != null && words.contains(HTTP_STATUS)) {
            return refusal(words.substring(words.indexOf(HTTP_STATUS) + HTTP_STATUS.length())
                    .split(",", 2)[0]);
        }
        return quoted(words);
    }

    private static String refusal(String httpStatus) {
        String remedy = httpStatus.startsWith("413")
                ? "The server, or a proxy in front of it, must allow larger requests"
                : httpStatus.startsWith("500")
                        ? "The server's log has the cause"
                        : "Check the address, and that BIMserver is running";
        return "the answer is HTTP " + httpStatus + ". " + remedy;
    }

    /** The server's message as the end of a sentence. Some of its refusals say only "null". */
    static String quoted(@Nullable String serverMessage) {
        String words = serverMessage == null ? "" : serverMessage.strip();
        return words.isEmpty() || words.equals("unknown") || words.equals("null") || words.endsWith("] null")
                ? "the server refused without a reason. Its log has the cause"
                : "the server says \"" + words + "\"";
    }

    private static @Nullable String networkReason(Throwable cause) {
        if (cause instanceof UnknownHostException) {
            return "the server's name is unknown";
        }
        if (cause instanceof ConnectException) {
            return "nothing answers at the server's address";
        }
        if (cause instanceof InterruptedIOException) {
            return "the server did not answer in time";
        }
        if (cause instanceof SSLPeerUnverifiedException) {
            return "the server's certificate is for another name than the one in the address";
        }
        if (cause instanceof SSLHandshakeException && cause.getCause() instanceof CertificateException) {
            return "Java does not trust the server's certificate ("
                    + causes(cause).get(causes(cause).size() - 1).getMessage()
                    + "). For a private authority, name a trust store in RAINCHECK_JAVA_OPTS with -Djavax.net.ssl.trustStore=FILE";
        }
        if (cause instanceof SSLHandshakeException || (cause instanceof SSLException && cause.getCause() == null)) {
            return "no secure connection could be made (" + cause.getMessage() + "). Check that the server has https";
        }
        if (cause instanceof ClientProtocolException) {
            return "the answer is not HTTP. Check the address, and whether the server wants https";
        }
        if (cause instanceof JsonProcessingException) {
            return "the answer is not a BIMserver's. Check the address";
        }
        return null;
    }

    private static List<Throwable> causes(Throwable failure) {
        List<Throwable> causes = new ArrayList<>();
        for (Throwable cause = failure; cause != null && !causes.contains(cause); cause = cause.getCause()) {
            causes.add(cause);
        }
        return causes;
    }
}
