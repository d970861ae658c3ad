package app.tiffin.cli.importing;

import app.tiffin.imports.view.CoverageView;
import app.tiffin.imports.view.DifferenceView;
import app.tiffin.settings.Variables;
import app.tiffin.text.Counted;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "accounts",
        description =
                "Shows whether each account agrees with the bank, and what is missing. Exits with 1 if one differs or has a gap.")
public final class AccountsCommand extends ServiceCommand {

    private static final DateTimeFormatter MOMENT =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT).withZone(ZoneId.systemDefault());

    @Option(names = "--check", description = "List the budget afresh first.")
    boolean check;

    public AccountsCommand() {
        this(new Variables(System.getenv()));
    }

    AccountsCommand(Variables variables) {
        super(variables);
    }

    @Override
    int run(ServiceClient service, Terminal terminal) {
        if (check) {
            service.checkCoverage();
        }
        List<CoverageView> accounts = service.coverage();
        int status = accounts.stream().anyMatch(account -> Boolean.FALSE.equals(account.agrees())) ? 1 : 0;
        if (json) {
            printJson(service.json("/coverage"));
            return status;
        }
        if (accounts.isEmpty()) {
            terminal.say("No statement has been imported yet.");
        }
        for (CoverageView account : accounts) {
            terminal.say(account.accountName() + ": covered through " + account.through() + agreement(account)
                    + (account.needsBalance()
                            ? ". No statement gives its balance: set today's on the page or in Lunch Money."
                            : ". Its balance is " + account.balance() + "."));
            account.differences().forEach(each -> terminal.say("  " + each.date() + ": " + describe(each)));
            account.undecided()
                    .forEach(each -> terminal.say(
                            "  " + Counted.rows(each.rows()) + " to decide in import " + each.importId() + "."));
            account.gaps()
                    .forEach(gap -> terminal.say("  Gap between " + gap.from() + " and " + gap.to()
                            + (gap.amount() == null ? "." : ", with " + gap.amount() + " missing.")));
            account.download().forEach(dates -> terminal.say("  Download " + dates.from() + " to " + dates.to() + "."));
        }
        return status;
    }

    private static String agreement(CoverageView account) {
        Boolean agrees = account.agrees();
        if (agrees == null) {
            return account.underWay() ? ", and is still being sent" : ", and has yet to be checked";
        }
        Instant checkedAt = account.checkedAt();
        return (agrees ? ", and agrees with the bank" : ", and does not agree with the bank")
                + (checkedAt == null ? "" : " as of " + MOMENT.format(checkedAt));
    }

    private static String describe(DifferenceView difference) {
        String what = difference.payee() + ", " + difference.amount();
        String inBudget = difference.budget() == null ? "" : difference.budget().amount();
        return switch (difference.kind()) {
            case MISSING -> what + ", is missing from the budget.";
            case EXTRA -> what + ", is on no statement.";
            case CHANGED -> what + ", is " + inBudget + " in the budget.";
            case BALANCE -> "The bank's balance is " + difference.amount() + ", and the account's " + inBudget + ".";
            case UNPROVED ->
                difference.line() == null
                        ? "The balances of " + difference.payee() + " leave " + difference.amount() + " unexplained."
                        : "Line " + difference.line() + " of " + difference.payee() + " could not be read.";
        };
    }
}
