package app.tiffin.accounts;

import app.tiffin.match.duplicates.BankRow;
import app.tiffin.match.duplicates.EntryKeys;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A row of the ledger, as the audit sees it.
 *
 * @param matchKey of the entry that it is, or while it is held may be; see {@link EntryKeys}
 * @param amountIsMeant whether the user chose to have another amount in the budget than the bank's
 */
public record BookedRow(
        BankRow bank, RowFate fate, @Nullable String matchKey, boolean amountIsMeant, BigDecimal offBalance) {

    public enum RowFate {
        /** It was sent, or matched beyond doubt. Its transaction may have gone since. */
        SETTLED,
        /** By the user or by a rule, which is their word that the budget is not to have it. */
        LEFT_OUT,
        HELD,
        UNSENT
    }

    /** What it does to the bank's balance. */
    BigDecimal movement() {
        return bank.amount().subtract(offBalance);
    }

    UUID importId() {
        return bank.statement().importId();
    }

    LocalDate day() {
        return bank.statementDay();
    }

    /** Those that it is matched with, and the one that was made from it. */
    public Stream<Long> transactionIds() {
        return Stream.concat(
                Stream.ofNullable(matchKey).flatMap(key -> EntryKeys.transactionIds(key).stream()),
                Stream.ofNullable(bank.sentAs()));
    }
}
