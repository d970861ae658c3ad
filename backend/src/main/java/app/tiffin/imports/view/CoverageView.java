package app.tiffin.imports.view;

import app.tiffin.accounts.Gap;
import io.micronaut.serde.annotation.Serdeable;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How far the imported statements cover one account.
 *
 * @param through the last day that one of them covers
 * @param periods the stretches that are covered, the oldest first
 * @param agrees whether the budget agreed with the newest statement; null if that is not known
 * @param difference the budget's sum over that statement's period, less the statement's
 * @param behind whether it has a gap, or a month has passed since its last day
 * @param download the dates to ask the bank for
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
        boolean behind,
        List<DayRange> download) {

    /** From one day to another, both included. */
    @Serdeable
    @Schema(name = "Period")
    public record DayRange(LocalDate from, LocalDate to) {}
}
