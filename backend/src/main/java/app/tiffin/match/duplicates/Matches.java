package app.tiffin.match.duplicates;

import app.tiffin.budget.Transaction;
import java.util.List;
import java.util.Map;

/**
 * The result of matching one statement's rows.
 *
 * @param byLine has nothing for a row that is new, or whose own transaction is still there
 * @param freeIdentityByLine for rows that may be sent, and whose own identity another purchase has taken
 * @param unclaimed the transactions that no row of any statement is, or may be
 */
public record Matches(
        Map<Integer, Match> byLine, Map<Integer, String> freeIdentityByLine, List<Transaction> unclaimed) {}
