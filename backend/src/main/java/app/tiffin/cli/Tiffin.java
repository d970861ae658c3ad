package app.tiffin.cli;

import app.tiffin.cli.host.BackupCommand;
import app.tiffin.cli.host.KeyCommand;
import app.tiffin.cli.host.PairCommand;
import app.tiffin.cli.host.ServeCommand;
import app.tiffin.cli.importing.DemoCommand;
import app.tiffin.cli.importing.ImportCommand;
import app.tiffin.cli.inspect.InspectCommand;
import app.tiffin.settings.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point. It starts nothing itself, so that each command pays only for what it uses. */
@Command(
        name = "tiffin",
        description = "Carries bank statements into Lunch Money.",
        version = "Tiffin " + Version.NUMBER,
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        subcommands = {
            DemoCommand.class,
            ServeCommand.class,
            InspectCommand.class,
            ImportCommand.class,
            PairCommand.class,
            KeyCommand.class,
            BackupCommand.class,
        })
public final class Tiffin {

    private Tiffin() {}

    public static void main(String[] arguments) {
        if (System.getProperty("org.graalvm.nativeimage.imagecode") != null) {
            // On Java 25 Netty would turn to the foreign memory API, which a native image supports only in part.
            System.setProperty("io.netty.noUnsafe", "false");
        }
        System.exit(commandLine().execute(arguments));
    }

    /** A statement's name may begin with {@code @}, which picocli would take for a file of further arguments. */
    public static CommandLine commandLine() {
        return new CommandLine(new Tiffin()).setExpandAtFiles(false).setExecutionExceptionHandler(new Failures());
    }
}
