package app.tiffin.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point. It starts nothing itself, so that each command pays only for what it uses. */
@Command(name = "tiffin", description = "Carries bank statements into Lunch Money.", mixinStandardHelpOptions = true)
public final class Tiffin {

    private Tiffin() {}

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Tiffin()).execute(arguments));
    }
}
