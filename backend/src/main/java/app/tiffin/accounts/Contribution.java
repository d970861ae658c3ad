package app.tiffin.accounts;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * One committed statement, with the amounts that its import has added to the account.
 *
 * @param sent is asked only when the amounts matter, since there may be years of them
 * @param changedByUser by how much the user has changed their sum, as far as is known now
 */
public record Contribution(AccountStatement statement, Supplier<List<Move>> sent, BigDecimal changedByUser) {

    /** A row that was sent, or the difference that one made to its match. */
    public record Move(String identity, LocalDate day, BigDecimal amount, Instant at) {}

    List<Move> moves() {
        return sent.get();
    }

    boolean is(BalanceMode mode) {
        return statement.balanceMode() == mode;
    }

    boolean stands() {
        return statement.standing() == AccountStatement.Standing.IMPORTED;
    }

    Instant committedAt() {
        return requireNonNull(statement.committedAt());
    }

    BigDecimal sum(Predicate<Move> counts) {
        return moves().stream().filter(counts).map(Move::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** Lunch Money itself moves the balance by these, and again when the user changes them. */
    BigDecimal adjustedAfter(Instant moment) {
        return adjustsAfter(moment) ? sum(move -> move.at().isAfter(moment)).add(changedByUser) : BigDecimal.ZERO;
    }

    boolean adjustsAfter(Instant moment) {
        return is(BalanceMode.ADJUST)
                && moves().stream().anyMatch(move -> move.at().isAfter(moment));
    }

    BigDecimal changedSinceLastLook() {
        return changedByUser.subtract(statement.changedByUser());
    }
}
