package app.tiffin.cli;

import app.tiffin.cli.host.BackupCommand;
import app.tiffin.cli.host.KeyCommand;
import app.tiffin.cli.host.OpenCommand;
import app.tiffin.cli.host.PairCommand;
import app.tiffin.cli.host.ServeCommand;
import app.tiffin.cli.importing.AccountsCommand;
import app.tiffin.cli.importing.DemoCommand;
import app.tiffin.cli.importing.HistoryCommand;
import app.tiffin.cli.importing.ImportCommand;
import app.tiffin.cli.importing.SelfTestCommand;
import app.tiffin.cli.importing.UndoCommand;
import app.tiffin.cli.inspect.InspectCommand;
import app.tiffin.cli.inspect.WarmUp;
import app.tiffin.settings.InstalledApp;
import app.tiffin.settings.Version;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point. It starts nothing itself, so that each command pays only for what it uses. */
@Command(
        name = "tiffin",
        description = "Carries bank statements into Lunch Money.",
        version = "Tiffin " + Version.NUMBER,
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT)
public final class Tiffin {

    private static final List<Class<?>> COMMANDS = List.of(
            DemoCommand.class,
            OpenCommand.class,
            ServeCommand.class,
            InspectCommand.class,
            ImportCommand.class,
            AccountsCommand.class,
            HistoryCommand.class,
            UndoCommand.class,
            SelfTestCommand.class,
            PairCommand.class,
            KeyCommand.class,
            BackupCommand.class);

    private Tiffin() {}

    public static void main(String[] given) {
        String[] arguments = given.length == 0 && InstalledApp.launcher().isPresent() ? new String[] {"open"} : given;
        if (System.getProperty("org.graalvm.nativeimage.imagecode") != null) {
            // On Java 25 Netty would turn to the foreign memory API, which a native image supports only in part.
            System.setProperty("io.netty.noUnsafe", "false");
        }
        // No option is of these types, and picocli would load them all at every start.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        // Netty would set up Java's flight recorder during the first request.
        System.setProperty("io.netty.jfr.enabled", "false");
        String command = arguments.length > 0 ? arguments[0] : "";
        if (command.equals("inspect")) {
            WarmUp.start();
        }
        System.exit(commandLine(commandsFor(command)).execute(arguments));
    }

    /** Describing all the commands to picocli would slow those whose start people wait for. */
    private static List<Class<?>> commandsFor(String name) {
        return switch (name) {
            case "inspect" -> List.of(InspectCommand.class);
            case "open" -> List.of(OpenCommand.class);
            case "serve" -> List.of(ServeCommand.class);
            default -> COMMANDS;
        };
    }

    public static CommandLine commandLine() {
        return commandLine(COMMANDS);
    }

    /** A statement's name may begin with {@code @}, which picocli would take for a file of further arguments. */
    private static CommandLine commandLine(List<Class<?>> commands) {
        CommandLine tiffin = new CommandLine(new Tiffin());
        commands.forEach(tiffin::addSubcommand);
        return tiffin.setExpandAtFiles(false).setExecutionExceptionHandler(new Failures());
    }
}
