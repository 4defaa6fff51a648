package org.raincheck.bimserver.client;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import javax.net.ssl.SSLHandshakeException;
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
            String status = words.substring(words.indexOf(HTTP_STATUS) + HTTP_STATUS.length());
            return "the answer is HTTP " + status.split(",", 2)[0]
                    + ". Check the address, and that BIMserver is running";
        }
        return quoted(words);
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
        if (cause instanceof SSLHandshakeException) {
            return "no secure connection could be made (" + cause.getMessage() + ")";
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
