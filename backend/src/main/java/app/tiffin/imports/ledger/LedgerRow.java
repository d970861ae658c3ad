package app.tiffin.imports.ledger;

import static java.util.Objects.requireNonNullElse;

import app.tiffin.budget.Transaction;
import app.tiffin.imports.model.Delivery;
import app.tiffin.imports.model.RowPair;
import app.tiffin.imports.model.RowStatus;
import app.tiffin.match.ExternalId;
import app.tiffin.match.duplicates.BankRow;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** As much of a stored row as it takes to set it beside the budget, so that years of them fit in memory. */
public record LedgerRow(
        BankRow bank, RowStatus status, @Nullable RowPair pair, Delivery delivery) {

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
