package app.tiffin.text;

/** A failure fit for the log: its kinds and places without its messages, which may quote a user's transactions. */
public final class Redacted extends Exception {

    private Redacted(Throwable failure) {
        super(failure.getClass().getName(), failure.getCause() == null ? null : new Redacted(failure.getCause()));
        setStackTrace(failure.getStackTrace());
    }

    public static Redacted of(Throwable failure) {
        return new Redacted(failure);
    }
}
