package app.tiffin.cli.host;

import app.tiffin.access.PairingCode;
import app.tiffin.access.PairingCodes;
import app.tiffin.cli.terminal.Wrapping;
import java.io.PrintWriter;
import java.net.URI;

/** Prints the ways for a browser to sign in. The page and the extension each use up a code, so each gets its own. */
final class SignInInstructions {

    private SignInInstructions() {}

    static void print(PrintWriter out, URI service, String codeForPage, String codeForExtension) {
        out.println(Wrapping.forTerminal("Open the page, signed in:  " + PairingCode.link(service, codeForPage)));
        out.println("Code for the extension:    " + codeForExtension);
        out.println(Wrapping.forTerminal("Each works once, for " + PairingCodes.LIFETIME.toMinutes()
                + " minutes. For new ones, run: tiffin pair"));
    }
}
