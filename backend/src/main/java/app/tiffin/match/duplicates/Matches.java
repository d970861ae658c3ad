package app.tiffin.match.duplicates;

import app.tiffin.budget.Transaction;
import java.util.List;
import java.util.Map;

/**
 * The result of matching one account's rows.
 *
 * @param freeIdentityByLine for rows whose own identity another row has taken
 * @param onlyInBudget the transactions of the statement's period that it does not show
 */
public record Matches(
        Map<Integer, Match> byLine, Map<Integer, String> freeIdentityByLine, List<Transaction> onlyInBudget) {

    public String identityOf(BankRow row) {
        return freeIdentityByLine.getOrDefault(row.line(), row.identity());
    }
}
