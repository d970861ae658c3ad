package app.tiffin.cli.host;

import app.tiffin.settings.Platform;
import app.tiffin.settings.Variables;
import java.io.IOException;
import java.util.List;

/** Hands an address or a file to the program that the user has for it. */
final class Desktop {
    private Desktop() {}

    /** Returns false on a machine that has no such program, as a server may not. */
    static boolean show(String target, Variables variables) {
        List<String> usual = switch (Platform.current()) {
            case WINDOWS -> List.of("rundll32", "url.dll,FileProtocolHandler", target);
            case MAC -> List.of("open", target);
            case LINUX -> List.of("xdg-open", target);
        };
        try {
            new ProcessBuilder(variables
                            .text("BROWSER")
                            .map(browser -> List.of(browser, target))
                            .orElse(usual))
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            return true;
        } catch (IOException noProgram) {
            return false;
        }
    }
}
