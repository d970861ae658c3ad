package app.tiffin.accounts;

import app.tiffin.match.Span;
import io.micronaut.serde.annotation.Serdeable;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A stretch that no statement covers.
 *
 * @param from the last covered day before it
 * @param to the first covered day after it
 * @param amount the sum that is missing; null without balances
 */
@Serdeable
public record Gap(LocalDate from, LocalDate to, @Nullable String amount) {

    /** A weekend, or a holiday, may lie between two periods that a bank states. */
    private static final int DAYS_BETWEEN_STATED_PERIODS = 4;

    private static final int SHORTEST_WITHOUT_BALANCES = 7;
    private static final int PAUSE_IF_UNKNOWN = 31;
    private static final double TIMES_THE_USUAL_PAUSE = 1.5;

    /** A stretch without rows that is unusually long for this account. {@link Arithmetic} overrules it where it can. */
    static Optional<Gap> between(StatementFacts earlier, StatementFacts later) {
        long days = later.firstDay().toEpochDay() - earlier.lastDay().toEpochDay();
        return days > longestWithoutGap(earlier, later)
                ? Optional.of(new Gap(earlier.lastDay(), later.firstDay(), null))
                : Optional.empty();
    }

    Span days() {
        return new Span(from, to);
    }

    private static double longestWithoutGap(StatementFacts earlier, StatementFacts later) {
        if (earlier.periodStated() && later.periodStated()) {
            return DAYS_BETWEEN_STATED_PERIODS;
        }
        int pause = Math.max(earlier.usualPause(), later.usualPause());
        return Math.max(SHORTEST_WITHOUT_BALANCES, TIMES_THE_USUAL_PAUSE * (pause == 0 ? PAUSE_IF_UNKNOWN : pause));
    }
}
