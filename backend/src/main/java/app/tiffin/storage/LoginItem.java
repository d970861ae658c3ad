package app.tiffin.storage;

import app.tiffin.settings.InstalledApp;
import app.tiffin.settings.InvalidSettingException;
import app.tiffin.settings.Platform;
import app.tiffin.settings.Variables;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Has the installed app start its service when the user logs in, by the file that each system looks for. */
@Singleton
public class LoginItem {

    private record StartupFile(Path path, String content) {}

    private final Optional<StartupFile> file;

    @Inject
    LoginItem(Variables variables) {
        this(InstalledApp.launcher(), Platform.current(), Path.of(System.getProperty("user.home")), variables);
    }

    LoginItem(Optional<Path> launcher, Platform platform, Path home, Variables variables) {
        // At login no variable is set, so it would start on another data folder, or give its token to another server.
        file = launcher.filter(app -> variables.text("TIFFIN_DATA").isEmpty()
                        && variables.text("LUNCHMONEY_URL").isEmpty())
                .map(app -> fileFor(app.toString(), platform, home, variables));
    }

    /** Empty unless Tiffin is installed as an app. */
    public Optional<Boolean> isSet() {
        return file.map(startup -> Files.exists(startup.path()));
    }

    public void set(boolean wanted) {
        StartupFile startup = file.orElseThrow(() -> new InvalidSettingException(
                "Only the installed app, with no TIFFIN_DATA or LUNCHMONEY_URL, can start at login."));
        try {
            if (wanted) {
                Files.createDirectories(startup.path().getParent());
                Files.writeString(startup.path(), startup.content());
            } else {
                Files.deleteIfExists(startup.path());
            }
        } catch (IOException failure) {
            throw new InvalidSettingException("Tiffin cannot change " + startup.path() + ".");
        }
    }

    private static StartupFile fileFor(String app, Platform platform, Path home, Variables variables) {
        if (platform == Platform.WINDOWS) {
            Path roaming = variables.path("APPDATA").orElse(home.resolve("AppData/Roaming"));
            return new StartupFile(
                    roaming.resolve("Microsoft/Windows/Start Menu/Programs/Startup/Tiffin.cmd"),
                    "@chcp 65001 > nul\r\n@start \"\" \"" + app.replace("%", "%%") + "\" open --no-browser\r\n");
        }
        if (platform == Platform.MAC) {
            return new StartupFile(home.resolve("Library/LaunchAgents/app.tiffin.plist"), """
                    <?xml version="1.0" encoding="UTF-8"?>
                    <plist version="1.0"><dict>
                      <key>Label</key><string>app.tiffin</string>
                      <key>ProgramArguments</key><array><string>%s</string><string>open</string><string>--no-browser</string></array>
                      <key>RunAtLoad</key><true/>
                      <key>AbandonProcessGroup</key><true/>
                    </dict></plist>
                    """.formatted(
                            app.replace("&", "&amp;").replace("<", "&lt;")));
        }
        String quoted = app.replaceAll("[\"`$]", "\\\\\\\\$0").replace("%", "%%");
        return new StartupFile(
                variables
                        .path("XDG_CONFIG_HOME")
                        .orElse(home.resolve(".config"))
                        .resolve("autostart/tiffin.desktop"),
                "[Desktop Entry]\nType=Application\nName=Tiffin\nExec=\"" + quoted + "\" open --no-browser\n");
    }
}
