package app.tiffin.cli.importing;

/** One file goes no further, and the next may still. The message tells the user why. */
final class NotImported extends RuntimeException {

    NotImported(String message) {
        super(message);
    }
}
