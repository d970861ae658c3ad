package app.tiffin.cli.importing;

import app.tiffin.settings.UnavailableException;
import java.time.Duration;

/** Sleeps, and ends the command if it is interrupted. */
final class Pause {

    private Pause() {}

    static void of(Duration length) {
        try {
            Thread.sleep(length.toMillis());
        } catch (InterruptedException stop) {
            throw UnavailableException.stoppedBy(stop);
        }
    }
}
