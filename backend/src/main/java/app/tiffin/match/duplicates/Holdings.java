package app.tiffin.match.duplicates;

import app.tiffin.budget.Transaction;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/**
 * What an account holds around a statement's period, and what its other statements show.
 *
 * @param standing the imports whose matches and decisions count; of any other, only what it sent does
 * @param coming those of them whose new rows will be sent before this statement's
 * @param sameFile the imports that were made from the very same file
 * @param deletedIds the transactions that Tiffin made and that the user has deleted, or moved to another account
 * @param elsewhere transactions of Tiffin's in other accounts, of which it has no record
 * @param spokenFor the keys of the entries that the statement's other rows are held beside
 */
public record Holdings(
        String currency,
        List<Transaction> transactions,
        List<BankRow> knownRows,
        Set<UUID> standing,
        Set<UUID> coming,
        Set<UUID> sameFile,
        Set<Long> deletedIds,
        List<Transaction> elsewhere,
        Set<String> spokenFor) {}
