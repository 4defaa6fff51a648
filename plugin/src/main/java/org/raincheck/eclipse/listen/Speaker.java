package org.raincheck.eclipse.listen;

import java.util.function.Consumer;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import org.raincheck.hearing.Patter;

/** Feeds a loop to the system's sound device, from a thread of its own. */
final class Speaker {
    private static final AudioFormat FORMAT = new AudioFormat(Patter.SAMPLES_PER_S, Short.SIZE, 1, true, false);
    private static final int CHUNK_FRAMES = 2048;
    private static final int CHUNKS_BUFFERED = 4;

    private volatile boolean stopped;

    /** The listener hears, on that thread, why nothing can be played. */
    void start(Loop loop, Consumer<String> failed) {
        Thread thread = new Thread(() -> feed(loop, failed), "Playing rain");
        thread.setDaemon(true);
        thread.start();
    }

    void stop() {
        stopped = true;
    }

    private void feed(Loop loop, Consumer<String> failed) {
        try (SourceDataLine line = AudioSystem.getSourceDataLine(FORMAT)) {
            line.open(FORMAT, CHUNKS_BUFFERED * CHUNK_FRAMES * FORMAT.getFrameSize());
            line.start();
            while (!stopped) {
                byte[] chunk = loop.next(CHUNK_FRAMES);
                if (line.write(chunk, 0, chunk.length) < chunk.length) {
                    failed.accept("The sound device has gone.");
                    return;
                }
            }
        } catch (IllegalArgumentException | LinkageError noDevice) {
            failed.accept("No sound device was found.");
        } catch (LineUnavailableException busy) {
            failed.accept("The sound device cannot be opened; another program may be using it.");
        }
    }
}
