package app.tiffin.match.duplicates;

import static java.util.Objects.requireNonNullElse;

import app.tiffin.budget.Repeats;
import app.tiffin.budget.Transaction;
import app.tiffin.match.ExternalId;
import app.tiffin.statement.Row;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What a statement says of one row, and what has become of it.
 *
 * @param postedDate null where the file does not state the day of posting
 * @param currency null where the file states none
 * @param name the payee's tidy name
 * @param sentAs the transaction that was made from it
 */
public record BankRow(
        StatementOutline statement,
        int line,
        String identity,
        LocalDate date,
        @Nullable LocalDate postedDate,
        BigDecimal amount,
        @Nullable String currency,
        String description,
        @Nullable String name,
        @Nullable String bankId,
        @Nullable Long sentAs,
        Tie tie) {

    /** Amounts are compared and looked up by value. */
    public BankRow {
        BigDecimal stripped = amount.stripTrailingZeros();
        // Most are so already, and a copy of each would fill the memory.
        amount = stripped.scale() == amount.scale() ? amount : stripped;
    }

    public static BankRow of(StatementOutline statement, Row row, String identity, String name, Tie tie) {
        return new BankRow(
                statement,
                row.line(),
                identity,
                row.date(),
                row.postedDate(),
                row.amount(),
                row.currency(),
                row.description(),
                name,
                row.bankId(),
                null,
                tie);
    }

    /** A transaction in the shape of a row, so that the two are compared like any two rows. */
    static BankRow of(Transaction transaction) {
        return new BankRow(
                StatementOutline.NONE,
                0,
                ExternalId.of(transaction).map(ExternalId::identity).orElse(""),
                transaction.date(),
                null,
                transaction.amount(),
                transaction.currency(),
                requireNonNullElse(transaction.originalName(), transaction.payee()),
                transaction.payee(),
                null,
                null,
                Tie.NONE);
    }

    /** The day that decides which statement it is in. */
    public LocalDate statementDay() {
        return requireNonNullElse(postedDate, date);
    }

    /**
     * Whether it may have been pending, and this later download would show it had it been booked. A row with a day of posting or a
     * balance was booked.
     */
    public boolean isDueIn(StatementOutline later) {
        LocalDate end = statement.period().to();
        return postedDate == null
                && statement.closingBalance() == null
                && !date.isBefore(end.minusDays(Dating.LONGEST_DELAY))
                && later.source().equals(source())
                && later.period().from().isBefore(date)
                && later.period().to().isAfter(end);
    }

    boolean hasAmountOf(BankRow other) {
        return amount.compareTo(other.amount) == 0;
    }

    boolean hasTwoDates() {
        return !statementDay().equals(date);
    }

    boolean isFromAFile() {
        return !statement.equals(StatementOutline.NONE);
    }

    String source() {
        return statement.source();
    }

    /** How many days lie between this row's dates and the other's; 0 if they touch. */
    long daysFrom(BankRow other) {
        return Math.max(
                0,
                Math.max(
                        date.toEpochDay() - other.statementDay().toEpochDay(),
                        other.date.toEpochDay() - statementDay().toEpochDay()));
    }

    /** The whole purchase, of which this row is one part. */
    public BankRow withAmount(BigDecimal whole) {
        return new BankRow(
                statement, line, identity, date, postedDate, whole, currency, description, name, bankId, sentAs, tie);
    }

    public BankRow sharing(Repeats repeats) {
        return new BankRow(
                statement,
                line,
                identity,
                repeats.first(date),
                postedDate == null ? null : repeats.first(postedDate),
                repeats.first(amount),
                currency == null ? null : repeats.first(currency),
                description,
                name == null ? null : repeats.first(name),
                bankId,
                sentAs,
                tie);
    }

    public BankRow with(Tie other) {
        return new BankRow(
                statement,
                line,
                identity,
                date,
                postedDate,
                amount,
                currency,
                description,
                name,
                bankId,
                sentAs,
                other);
    }
}
