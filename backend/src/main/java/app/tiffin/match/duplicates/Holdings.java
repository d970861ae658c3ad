package app.tiffin.match.duplicates;

import app.tiffin.budget.Transaction;
import java.util.List;
import java.util.Set;

/**
 * What an account holds around a statement's period, and what the ledger knows of it.
 *
 * @param deletedIds the transactions that Tiffin made and that the user has deleted since, one by one
 */
public record Holdings(
        String currency, List<Transaction> transactions, List<KnownRow> knownRows, Set<Long> deletedIds) {}
