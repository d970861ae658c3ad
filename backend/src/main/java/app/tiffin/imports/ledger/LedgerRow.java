package app.tiffin.imports.ledger;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import app.tiffin.accounts.BookedRow;
import app.tiffin.budget.Transaction;
import app.tiffin.imports.model.Delivery;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.Obstacle;
import app.tiffin.imports.model.Obstacle.ObstacleKind;
import app.tiffin.imports.model.RowPair;
import app.tiffin.imports.model.RowStatus;
import app.tiffin.match.ExternalId;
import app.tiffin.match.duplicates.BankRow;
import app.tiffin.match.duplicates.Tie;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * As much of a stored row as it takes to set it beside the budget, so that years of them fit in memory.
 *
 * @param booked null for a row before the day that its import was to start from
 */
public record LedgerRow(
        BankRow bank,
        RowStatus status,
        @Nullable RowPair pair,
        Delivery delivery,
        @Nullable BookedRow booked) {

    static LedgerRow of(ImportRow row, BankRow bank) {
        Obstacle obstacle = row.obstacle();
        boolean beforeStart =
                row.status() == RowStatus.EXCLUDED && obstacle != null && obstacle.kind() == ObstacleKind.BEFORE_START;
        String key = bank.tie().kind() == Tie.TieKind.MATCHED || row.status() == RowStatus.POSSIBLE_DUPLICATE
                ? requireNonNull(row.pair()).key()
                : null;
        return new LedgerRow(
                bank,
                row.status(),
                row.pair(),
                row.delivery(),
                beforeStart
                        ? null
                        : new BookedRow(
                                bank,
                                fateOf(row),
                                key,
                                row.hasAmountOfUsersChoice(),
                                Objects.requireNonNullElse(row.source().offBalance(), BigDecimal.ZERO)));
    }

    /** A row that the user deleted in Lunch Money stays out, but they have not said that this is meant. */
    private static BookedRow.RowFate fateOf(ImportRow row) {
        return switch (row.status()) {
            case SENT, DUPLICATE -> BookedRow.RowFate.SETTLED;
            case EXCLUDED -> row.wasDeletedByUser() ? BookedRow.RowFate.SETTLED : BookedRow.RowFate.LEFT_OUT;
            case POSSIBLE_DUPLICATE -> BookedRow.RowFate.HELD;
            case NEW, INVALID, FAILED, UNDONE -> BookedRow.RowFate.UNSENT;
        };
    }

    /** The transactions that it is, or may be. */
    Stream<Long> transactionIds() {
        return Stream.concat(
                Stream.ofNullable(bank.sentAs()), pair == null ? Stream.empty() : pair.transactionIds().stream());
    }

    /** What a listing that is older than the row would have shown of it. */
    Optional<Transaction> sentSince(Instant listedAt, String accountCurrency) {
        Long id = bank.sentAs();
        Instant at = delivery.sentAt();
        return id == null || at == null || at.isBefore(listedAt)
                ? Optional.empty()
                : Optional.of(new Transaction(
                        id,
                        bank.date(),
                        bank.amount(),
                        requireNonNullElse(bank.currency(), accountCurrency),
                        requireNonNullElse(bank.name(), bank.description()),
                        bank.description(),
                        new ExternalId(bank.identity(), delivery.generation()).toString(),
                        false,
                        null,
                        null,
                        false,
                        Transaction.TransactionKind.WHOLE,
                        at));
    }
}
