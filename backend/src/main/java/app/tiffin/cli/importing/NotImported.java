package app.tiffin.cli.importing;

/** Stops the import of one file, but not of the files after it. The message tells the user why. */
final class NotImported extends RuntimeException {

    NotImported(String message) {
        super(message);
    }
}
