package app.tiffin.imports.view;

import app.tiffin.accounts.Gap;
import io.micronaut.serde.annotation.Serdeable;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How far the imported statements cover one account, and whether the budget agrees with them.
 *
 * @param through the last day that one of them covers
 * @param periods the stretches that are covered, the oldest first
 * @param agrees true only if it has no difference and no gap, and no row is held or still to be sent; null while that cannot be known
 * @param difference the sum of the budget's transactions over the covered days less the bank's rows, but for what is meant
 * @param accepted the differences that the user has said are meant
 * @param undecided the imports with rows that are held or unreadable
 * @param underWay whether an import, an undo or a fix of it has yet to end
 * @param checkedAt when the budget was last listed for all of it
 * @param behind whether it has a gap, or a month has passed since its last day
 * @param download the dates to ask the bank for
 * @param balance as Tiffin last read or wrote it; money owed is negative
 * @param needsBalance whether nothing gives a balance to start from, so that the user is asked for today's
 * @param owed whether it is a card or a loan
 */
@Serdeable
@Schema(name = "AccountCoverage")
public record CoverageView(
        String account,
        String accountName,
        String currency,
        LocalDate through,
        List<Gap> gaps,
        List<DayRange> periods,
        @Nullable Boolean agrees,
        @Nullable String difference,
        List<DifferenceView> differences,
        List<DifferenceView> accepted,
        List<UndecidedRows> undecided,
        boolean underWay,
        @Nullable Instant checkedAt,
        boolean behind,
        List<DayRange> download,
        String balance,
        boolean needsBalance,
        boolean owed) {

    /** From one day to another, both included. */
    @Serdeable
    @Schema(name = "Period")
    public record DayRange(LocalDate from, LocalDate to) {}

    /** How many rows wait for the user on one import's page. */
    @Serdeable
    @Schema(name = "UndecidedRows")
    public record UndecidedRows(String importId, int rows) {}
}
