package app.tiffin.accounts;

import static java.util.Objects.requireNonNullElse;

import app.tiffin.budget.Balance;
import app.tiffin.budget.Transaction;
import app.tiffin.match.duplicates.BankRow;
import app.tiffin.text.Amounts;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.annotation.TypeDef;
import io.micronaut.data.model.DataType;
import io.micronaut.serde.annotation.Serdeable;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/**
 * One way in which the budget is not as the bank has it.
 *
 * @param id the same whenever the same difference is found, so that the user's word on it lasts
 * @param importId with {@code line}: the row that shows it, or the statement
 */
@MappedEntity
public record Difference(
        @Id String id,
        long budgetId,
        String account,
        DifferenceKind kind,
        LocalDate date,
        @TypeDef(type = DataType.JSON) @Nullable Side bank,
        @TypeDef(type = DataType.JSON) @Nullable Side budget,
        @Nullable Long transactionId,
        @Nullable UUID importId,
        @Nullable Integer line) {

    private static final int ID_LENGTH = 20;

    /** The names are stored. */
    @Serdeable
    public enum DifferenceKind {
        @JsonProperty("missing")
        MISSING,
        @JsonProperty("extra")
        EXTRA,
        @JsonProperty("changed")
        CHANGED,
        @JsonProperty("balance")
        BALANCE,
        @JsonProperty("unproved")
        UNPROVED
    }

    /** What the bank has, or the budget. */
    @Serdeable
    @Schema(name = "Side")
    public record Side(LocalDate date, String payee, String amount) {

        static Side of(LocalDate date, String payee, BigDecimal amount) {
            return new Side(date, payee, Amounts.text(amount));
        }

        static Side of(BankRow row) {
            String name = requireNonNullElse(row.name(), "");
            return of(row.date(), name.isBlank() ? row.description() : name, row.amount());
        }
    }

    /** {@code subject} is whatever tells it from the account's other differences of its kind. */
    public static String idOf(long budgetId, String account, DifferenceKind kind, Object subject) {
        return DigestUtils.sha256Hex(budgetId + "\n" + account + "\n" + kind + "\n" + subject)
                .substring(0, ID_LENGTH);
    }

    static Difference missing(AccountStatement of, BankRow row) {
        DifferenceKind kind = DifferenceKind.MISSING;
        return new Difference(
                idOf(of.budgetId(), of.account(), kind, row.identity()),
                of.budgetId(),
                of.account(),
                kind,
                row.date(),
                Side.of(row),
                null,
                null,
                row.statement().importId(),
                row.line());
    }

    static Difference extra(AccountStatement of, Transaction found) {
        DifferenceKind kind = DifferenceKind.EXTRA;
        Side side = Side.of(found.date(), found.payee(), found.amount());
        return new Difference(
                idOf(of.budgetId(), of.account(), kind, found.id() + " " + side.amount()),
                of.budgetId(),
                of.account(),
                kind,
                found.date(),
                null,
                side,
                found.id(),
                null,
                null);
    }

    static Difference changed(AccountStatement of, BankRow row, Transaction found, BigDecimal amount) {
        DifferenceKind kind = DifferenceKind.CHANGED;
        Side side = Side.of(found.date(), found.payee(), amount);
        return new Difference(
                idOf(of.budgetId(), of.account(), kind, found.id() + " " + side.amount()),
                of.budgetId(),
                of.account(),
                kind,
                row.date(),
                Side.of(row),
                side,
                found.id(),
                row.statement().importId(),
                row.line());
    }

    static Difference balance(AccountStatement of, LocalDate day, BigDecimal banks, Balance held) {
        DifferenceKind kind = DifferenceKind.BALANCE;
        Side bank = Side.of(day, "Balance", banks);
        Side budget = Side.of(held.day().orElse(day), "Balance", held.amount());
        return new Difference(
                idOf(of.budgetId(), of.account(), kind, List.of(day, bank.amount(), budget.amount())),
                of.budgetId(),
                of.account(),
                kind,
                day,
                bank,
                budget,
                null,
                of.importId(),
                null);
    }

    /** With a line, it is one that could not be read. */
    public static Difference unproved(AccountStatement of, BigDecimal unexplained, @Nullable Integer line) {
        DifferenceKind kind = DifferenceKind.UNPROVED;
        Side bank = Side.of(of.facts().lastDay(), of.fileName(), unexplained);
        return new Difference(
                idOf(of.budgetId(), of.account(), kind, of.facts().period() + " " + bank.amount() + " " + line),
                of.budgetId(),
                of.account(),
                kind,
                bank.date(),
                bank,
                null,
                null,
                of.importId(),
                line);
    }

    /** What the budget has, less what the bank has. */
    public BigDecimal excess() {
        return amountOf(budget).subtract(amountOf(bank));
    }

    /** Whether it is about this row, or the same one of another file. */
    public boolean isOf(BankRow row) {
        return bank != null && date.equals(row.date()) && new BigDecimal(bank.amount()).compareTo(row.amount()) == 0;
    }

    private static BigDecimal amountOf(@Nullable Side side) {
        return side == null ? BigDecimal.ZERO : new BigDecimal(side.amount());
    }
}
