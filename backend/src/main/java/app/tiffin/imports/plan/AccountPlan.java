package app.tiffin.imports.plan;

import static java.util.stream.Collectors.toMap;

import app.tiffin.accounts.AccountStatement;
import app.tiffin.accounts.StatementFacts;
import app.tiffin.accounts.StrayTransaction;
import app.tiffin.budget.Account;
import app.tiffin.imports.model.Import;
import app.tiffin.match.duplicates.BankRow;
import app.tiffin.match.duplicates.DuplicateMatcher;
import app.tiffin.match.duplicates.Holdings;
import app.tiffin.match.duplicates.Match;
import app.tiffin.match.duplicates.Matches;
import java.util.List;
import java.util.Map;

/**
 * One account's part of a file, matched against that account.
 *
 * @param identityByLine the identities that its rows go by
 */
record AccountPlan(AccountStatement statement, Map<Integer, String> identityByLine, Map<Integer, Match> matchByLine) {

    static AccountPlan of(
            Import anImport, long budgetId, String source, Account account, FilePart part, Holdings holdings) {
        StatementFacts facts = StatementFacts.of(
                part.section(), part.rows(), anImport.choices().from());
        List<BankRow> rows = BankRow.allOf(part.rows());
        Matches matches = DuplicateMatcher.match(facts.outline(source), rows, holdings);
        return new AccountPlan(
                new AccountStatement(
                        null,
                        anImport.id(),
                        budgetId,
                        account.ref().toString(),
                        AccountStatement.Standing.PLANNED,
                        source,
                        facts,
                        StrayTransaction.allOf(matches.onlyInBudget()),
                        null),
                rows.stream().collect(toMap(BankRow::line, matches::identityOf)),
                matches.byLine());
    }
}
