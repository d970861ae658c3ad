package app.tiffin.cli.importing;

import app.tiffin.sandbox.SandboxBudget;
import app.tiffin.text.Resources;
import java.util.List;
import java.util.Map;

/** One of the statements that the build copies into the jar, and the fields of its upload. */
record Sample(String name, String about, Map<String, String> fields) {

    static final List<Sample> ALL = List.of(
            new Sample("checking-october.csv", "a US checking account", Map.of("account", SandboxBudget.CHECKING)),
            new Sample(
                    "checking-november.csv",
                    "the next statement, which overlaps the first",
                    Map.of("account", SandboxBudget.CHECKING)),
            new Sample("card.csv", "a card whose charges are positive", Map.of("account", SandboxBudget.CREDIT_CARD)),
            new Sample(
                    "card-november.xlsx",
                    "the card's next month, as a spreadsheet",
                    Map.of("account", SandboxBudget.CREDIT_CARD)),
            new Sample("savings.ofx", "a savings account, as OFX", Map.of("account", SandboxBudget.SAVINGS)),
            new Sample(
                    "savings-december.pdf", "its next statement, as a PDF", Map.of("account", SandboxBudget.SAVINGS)),
            new Sample(
                    "girokonto.csv", "a German statement, in Windows-1252", Map.of("account", SandboxBudget.GIROKONTO)),
            new Sample("mint.csv", "a Mint export of three accounts", Map.of()));

    StatementFile read() {
        return new StatementFile(name, Resources.bytes("samples/" + name));
    }
}
