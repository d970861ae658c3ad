package app.tiffin.cli.importing;

import app.tiffin.imports.selftest.SelfTestResult;
import app.tiffin.settings.Variables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "selftest",
        description = "Tries each kind of request on a throw-away account in your budget, and removes it.",
        footer = "%nThe exit status is 1 if Lunch Money did something that Tiffin does not expect.")
public final class SelfTestCommand extends ServiceCommand {
    @Option(
            names = {"-y", "--yes"},
            description = "Do not ask first.")
    boolean yes;

    public SelfTestCommand() {
        this(new Variables(System.getenv()));
    }

    SelfTestCommand(Variables variables) {
        super(variables);
    }

    @Override
    int run(ServiceClient service, Terminal terminal) {
        if (!yes
                && !terminal.agrees(
                        "This makes an account, a category and a tag in your budget, and removes them again. Go on?")) {
            throw new CannotProceed(
                    terminal.isInteractive()
                            ? "Nothing was tried."
                            : "Nothing was tried. To go on without being asked, add --yes.");
        }
        terminal.complain("Trying. Tiffin removes what it makes, even if this is interrupted.");
        SelfTestResult result = service.selfTest();
        if (json) {
            printJson(service.written(result));
        } else {
            result.report().lines().forEach(terminal::say);
        }
        return result.passed() ? 0 : 1;
    }
}
