package app.tiffin.http.access;

import app.tiffin.access.Caller;
import app.tiffin.http.problem.ProblemException;
import io.micronaut.http.HttpStatus;

/** Lets through the owner's key, and a browser that the owner signed in. */
public final class Owners {

    private Owners() {}

    public static void require(Caller caller) {
        if (!caller.role().managesPairings()) {
            throw new ProblemException(
                    HttpStatus.FORBIDDEN,
                    "Only the owner's own browser may do this. Open Tiffin on its computer, or run \"tiffin pair\" there.");
        }
    }
}
