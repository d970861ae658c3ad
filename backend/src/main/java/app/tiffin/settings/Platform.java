package app.tiffin.settings;

import java.util.Locale;

/** The operating system, as far as Tiffin tells them apart. */
public enum Platform {
    WINDOWS,
    MAC,
    /** Any other Unix is treated alike. */
    LINUX;

    public static Platform current() {
        String name = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        return name.startsWith("windows") ? WINDOWS : name.startsWith("mac") ? MAC : LINUX;
    }
}
