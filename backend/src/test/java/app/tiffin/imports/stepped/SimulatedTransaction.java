package app.tiffin.imports.stepped;

import app.tiffin.budget.AccountRef;
import app.tiffin.budget.Transaction;
import app.tiffin.lunchmoney.StoredTransaction;
import app.tiffin.text.Amounts;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;

/** A transaction in a {@link SimulatedBudget}. A test changes its fields as a user would in Lunch Money. */
final class SimulatedTransaction {

    private static final AtomicLong CHANGES = new AtomicLong();

    final long id;
    final String payee;

    /** The line of a statement that it stands for, whatever the user has changed in it. */
    final String firstLine;

    AccountRef account;
    LocalDate date;
    BigDecimal amount;
    Long categoryId;
    boolean reviewed;
    String notes;
    List<BigDecimal> parts = List.of();
    String externalId;
    boolean idWasDropped;
    UUID importId;

    private String lastSeen;
    private Instant updatedAt;

    SimulatedTransaction(long id, AccountRef account, LocalDate date, String payee, BigDecimal amount) {
        this.id = id;
        this.account = account;
        this.date = date;
        this.payee = payee;
        this.amount = amount;

        this.firstLine = line();
    }

    StoredTransaction stored() {
        String state =
                List.of(account, line(), reviewed, Objects.toString(categoryId)).toString();
        if (!state.equals(lastSeen)) {
            lastSeen = state;
            updatedAt = Instant.ofEpochMilli(CHANGES.incrementAndGet());
        }
        Transaction transaction = new Transaction(
                id,
                date,
                amount,
                "usd",
                payee,
                payee,
                externalId,
                idWasDropped,
                categoryId,
                null,
                reviewed,
                Transaction.TransactionKind.WHOLE,
                updatedAt);
        return new StoredTransaction(
                transaction, account, Instant.EPOCH, Objects.toString(importId, null), notes, List.of(), parts);
    }

    String line() {
        return date + "," + payee + "," + Amounts.text(amount);
    }
}
