package app.tiffin.cli.terminal;

import java.io.Console;
import java.util.Optional;

/** Tells a person's terminal from a pipe or a log. */
public final class Consoles {

    private Consoles() {}

    /** Java 22 to 24 hand out a console even when output is redirected, unless told to use the plain one. */
    public static Optional<Console> attached() {
        System.setProperty("jdk.console", "java.base");
        return Optional.ofNullable(System.console());
    }
}
