package app.tiffin.statement;

import app.tiffin.budget.AccountType;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What a file may say of an account beyond its section. Money owed is negative.
 *
 * @param startDay with {@code startingBalance}: an export's balance before all its rows
 * @param later the balance on the day of the download, where that is after the file's period
 */
public record StatedAccount(
        @Nullable AccountType type,
        @Nullable LocalDate startDay,
        @Nullable BigDecimal startingBalance,
        @Nullable ClosingBalance later) {

    public static final StatedAccount NONE = new StatedAccount(null, null, null, null);

    public static StatedAccount of(@Nullable AccountType type) {
        return new StatedAccount(type, null, null, null);
    }

    public static StatedAccount starting(LocalDate day, BigDecimal balance) {
        return new StatedAccount(null, day, balance, null);
    }

    public StatedAccount withoutStart() {
        return new StatedAccount(type, null, null, later);
    }

    /** This one's facts, and the other's where it has none. */
    public StatedAccount and(StatedAccount other) {
        StatedAccount started = startDay != null ? this : other;
        return new StatedAccount(
                type != null ? type : other.type,
                started.startDay,
                started.startingBalance,
                later != null ? later : other.later);
    }
}
