package app.tiffin.statement.resolve;

import app.tiffin.statement.title.PrintedPeriod;
import app.tiffin.statement.title.StatedPeriod;
import app.tiffin.statement.value.Sign;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One statement of one account. A file has one or more, and those of an account make a section.
 *
 * @param account null if the file does not name it
 * @param periods the dates and periods that are printed around the entries, in groups: the nearest first
 * @param year one that a title names with no day
 * @param balances those printed apart from the entries, of which one may be the opening one
 */
public record StatementPart(
        @Nullable String account,
        List<PrintedEntry> entries,
        List<List<PrintedPeriod>> periods,
        @Nullable Integer year,
        List<BigDecimal> balances,
        Facts facts) {

    /** What the file states about the account, as far as it fits the rows and the printed period that holds them. */
    public interface Facts {
        StatedFacts of(List<Booking> rows, @Nullable StatedPeriod period, Sign sign);
    }

    public StatementPart(@Nullable String account, List<PrintedEntry> entries, Facts facts) {
        this(account, entries, List.of(), null, List.of(), facts);
    }
}
