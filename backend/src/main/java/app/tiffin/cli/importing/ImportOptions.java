package app.tiffin.cli.importing;

import app.tiffin.cli.importing.ImportRequest.Consent;
import app.tiffin.cli.inspect.AnswerOptions;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The flags of {@code import}. */
final class ImportOptions {

    @Option(
            names = "--account",
            paramLabel = "NAME",
            description = "The account for the whole file: a name, manual:ID, plaid:ID or create:NAME.")
    @Nullable
    String account;

    @Option(
            names = "--map-account",
            paramLabel = "NAME=ACCOUNT",
            description = "Where one of the accounts that the file names goes. It may be given many times.")
    Map<String, String> accounts = new LinkedHashMap<>();

    @Option(
            names = "--create-accounts",
            description = "Create those of the file's accounts that resemble none in the budget.")
    boolean createAccounts;

    @Option(
            names = "--create-categories",
            description = "Create those of the file's categories that match none in the budget.")
    boolean createCategories;

    @Option(
            names = "--balance",
            paramLabel = "MODE",
            description =
                    "statement (follow the bank, the default), keep, or adjust (move it by the rows sent). The choice is remembered for the account.")
    @Nullable
    String balance;

    @Option(
            names = "--from",
            paramLabel = "DATE",
            description = "Leave out the rows before this day, such as 2026-03-01.")
    String from = "";

    @Option(
            names = "--apply-rules",
            description = "Have Lunch Money run its own rules on the rows. The choice is remembered for the account.")
    boolean applyRules;

    @Option(names = "--no-apply-rules", description = "Stop that for the account.")
    boolean noApplyRules;

    @Option(names = "--dry-run", description = "Show what would be sent, and keep nothing.")
    boolean dryRun;

    @Option(names = "--explain", description = "Say how each file was read, even if nothing is in doubt.")
    boolean explain;

    @Option(
            names = {"-y", "--yes"},
            description = "Send without asking first.")
    boolean yes;

    @Mixin
    AnswerOptions layout = new AnswerOptions();

    ImportRequest toRequest(CommandLine command) {
        if (balance != null && !balance.matches("keep|statement|adjust")) {
            throw new ParameterException(command, "--balance must be keep, statement or adjust.");
        }
        if (!from.matches("(\\d{4}-\\d\\d-\\d\\d)?")) {
            throw new ParameterException(command, "--from must be a date like 2026-03-01.");
        }
        if (dryRun && createsAnything()) {
            throw new ParameterException(
                    command, "A dry run cannot create accounts or categories: leave one of the two out.");
        }
        Map<String, String> fields = new HashMap<>(layout.byId());
        fields.put("account", Objects.requireNonNullElse(account, ""));
        if (balance != null) {
            fields.put("balance", balance);
        }
        fields.put("from", from);
        fields.put("applyRules", noApplyRules ? "false" : applyRules ? "true" : "");
        fields.put("createCategories", String.valueOf(createCategories));
        fields.values().removeIf(String::isEmpty);
        Consent unlessDry = yes ? Consent.GIVEN : Consent.TO_BE_ASKED;
        return new ImportRequest(fields, accounts, createAccounts, dryRun ? Consent.DRY_RUN : unlessDry, explain);
    }

    /** Accounts and categories are created for the preview already, so a dry run would leave them behind. */
    private boolean createsAnything() {
        return createAccounts
                || createCategories
                || Stream.concat(Stream.ofNullable(account), accounts.values().stream())
                        .anyMatch(said -> said.equals("create") || said.startsWith("create:"));
    }
}
