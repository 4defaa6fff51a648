package org.raincheck.bimserver.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/** Relays to the test server until some bytes of a chosen transfer have passed, and then fails. */
final class FaultyLink implements AutoCloseable {
    enum Fault {
        /** That one connection breaks. */
        CUT,
        /** All connections stay open, and nothing more passes. */
        FREEZE,
        /** The server stops, and with it all connections. */
        STOP_SERVER
    }

    private static final int CHUNK = 512;
    private static final int BYTES_BEFORE_FAULT = 3000;

    private final ServerSocket listener;
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private final List<String> requestLines = new CopyOnWriteArrayList<>();
    private final String path;
    private final Fault fault;
    private volatile boolean frozen;

    /** The path is {@code /upload} or {@code /download}. */
    FaultyLink(String path, Fault fault) throws IOException {
        this.listener = new ServerSocket(0, 50, InetAddress.getByName("127.0.0.1"));
        this.path = path;
        this.fault = fault;
        inBackground(this::accept);
    }

    String address() {
        return "http://127.0.0.1:" + listener.getLocalPort();
    }

    /** What a web server would log. */
    List<String> requestLines() {
        return requestLines;
    }

    private void accept() {
        URI target = URI.create(TestServer.address());
        try {
            while (true) {
                Socket client = listener.accept();
                sockets.add(client);
                Socket server = new Socket(target.getHost(), target.getPort());
                sockets.add(server);
                AtomicInteger allowance = new AtomicInteger(Integer.MAX_VALUE);
                inBackground(() -> relay(client, server, allowance));
                inBackground(() -> relay(server, client, allowance));
            }
        } catch (IOException closed) {
            close();
        }
    }

    private void relay(Socket from, Socket to, AtomicInteger allowance) {
        byte[] buffer = new byte[CHUNK];
        try (from;
                to) {
            for (int count; (count = from.getInputStream().read(buffer)) >= 0; ) {
                String text = new String(buffer, 0, count, StandardCharsets.ISO_8859_1);
                if (text.startsWith("POST /")) {
                    requestLines.add(text.lines().findFirst().orElseThrow());
                    allowance.set(text.startsWith("POST " + path) ? BYTES_BEFORE_FAULT : Integer.MAX_VALUE);
                }
                if (!frozen && allowance.addAndGet(-count) < 0) {
                    frozen = fault != Fault.CUT;
                    if (fault == Fault.STOP_SERVER) {
                        TestServer.kill();
                        close();
                    }
                    if (fault != Fault.FREEZE) {
                        return;
                    }
                }
                if (!frozen) {
                    to.getOutputStream().write(buffer, 0, count);
                }
            }
        } catch (IOException ended) {
            // One side has gone, and the other is closed with it.
        }
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work);
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() {
        try {
            listener.close();
            for (Socket socket : sockets) {
                socket.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
