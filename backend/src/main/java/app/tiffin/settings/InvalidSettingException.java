package app.tiffin.settings;

/** A setting cannot be used. The message names it and says what would do. */
public class InvalidSettingException extends RuntimeException {

    public InvalidSettingException(String message) {
        super(message);
    }
}
