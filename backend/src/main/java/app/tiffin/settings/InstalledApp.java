package app.tiffin.settings;

import java.nio.file.Path;
import java.util.Optional;

/** Whether this process is the downloaded app, which brings its own Java. */
public final class InstalledApp {

    private InstalledApp() {}

    /** The program that started it. */
    public static Optional<Path> launcher() {
        return Optional.ofNullable(System.getProperty("jpackage.app-path")).map(Path::of);
    }
}
