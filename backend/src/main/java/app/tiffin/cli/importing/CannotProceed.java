package app.tiffin.cli.importing;

/** Stops a command's work on one file or import, but not on those after it. The message tells the user why. */
final class CannotProceed extends RuntimeException {

    CannotProceed(String message) {
        super(message);
    }
}
