package app.tiffin.text;

import java.io.IOException;
import java.nio.file.FileSystemException;

/** A failure fit for the log: its kinds and places without its messages, which may quote a user's transactions. */
public final class Redacted extends Exception {

    private Redacted(Throwable failure) {
        super(describe(failure), failure.getCause() == null ? null : new Redacted(failure.getCause()));
        setStackTrace(failure.getStackTrace());
    }

    public static Redacted of(Throwable failure) {
        return new Redacted(failure);
    }

    /** What the operating system says, such as "No space left on device", quotes nobody. */
    private static String describe(Throwable failure) {
        boolean fromTheSystem = failure.getClass() == IOException.class || failure instanceof FileSystemException;
        return fromTheSystem ? failure.toString() : failure.getClass().getName();
    }
}
