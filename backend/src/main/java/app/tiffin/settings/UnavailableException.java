package app.tiffin.settings;

/** Something that the settings point at, a port or a folder, cannot be used. The message is one sentence for the user. */
public class UnavailableException extends RuntimeException {

    public UnavailableException(String message) {
        super(message);
    }

    public UnavailableException(String message, Throwable cause) {
        super(message, cause);
    }

    /** For a command that has nothing to do but end when it is interrupted. */
    public static UnavailableException stoppedBy(InterruptedException stop) {
        Thread.currentThread().interrupt();
        return new UnavailableException("Stopped.", stop);
    }
}
