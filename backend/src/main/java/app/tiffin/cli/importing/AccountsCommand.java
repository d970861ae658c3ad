package app.tiffin.cli.importing;

import app.tiffin.imports.view.CoverageView;
import app.tiffin.settings.Variables;
import java.util.List;
import picocli.CommandLine.Command;

@Command(name = "accounts", description = "Shows how far each account is covered, and what is missing.")
public final class AccountsCommand extends ServiceCommand {

    public AccountsCommand() {
        this(new Variables(System.getenv()));
    }

    AccountsCommand(Variables variables) {
        super(variables);
    }

    @Override
    int run(ServiceClient service, Terminal terminal) {
        if (json) {
            printJson(service.json("/coverage"));
            return 0;
        }
        List<CoverageView> accounts = service.coverage();
        if (accounts.isEmpty()) {
            terminal.say("No statement has been imported yet.");
        }
        for (CoverageView account : accounts) {
            terminal.say(account.accountName() + ": covered through " + account.through() + agreement(account) + ".");
            account.gaps()
                    .forEach(gap -> terminal.say("  Gap between " + gap.from() + " and " + gap.to()
                            + (gap.amount() == null ? "." : ", with " + gap.amount() + " missing.")));
            account.download().forEach(dates -> terminal.say("  Download " + dates.from() + " to " + dates.to() + "."));
        }
        return 0;
    }

    private static String agreement(CoverageView account) {
        Boolean agrees = account.agrees();
        if (agrees == null) {
            return "";
        }
        if (agrees) {
            return ", and agreed with its last statement";
        }
        return "0.00".equals(account.difference())
                ? ", and its last statement has rows to look at"
                : ", and differed from its last statement by " + account.difference();
    }
}
