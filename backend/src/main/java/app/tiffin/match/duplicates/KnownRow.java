package app.tiffin.match.duplicates;

import static java.util.stream.Collectors.toSet;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A bank row of an earlier import, and what became of it.
 *
 * @param transactionIds its matches: several where the budget has it in parts, none if it was left out
 */
public record KnownRow(
        KnownRowId key,
        StatementOutline statement,
        String identity,
        LocalDate date,
        @Nullable LocalDate postedDate,
        BigDecimal amount,
        String description,
        @Nullable String bankId,
        Link link,
        List<Long> transactionIds)
        implements Dated {

    /** Where it is in its import. */
    public record KnownRowId(UUID importId, int line) {}

    /** The transactions that Tiffin made from these rows. */
    public static Set<Long> sentIds(List<KnownRow> rows) {
        return rows.stream()
                .filter(row -> row.link == Link.SENT)
                .flatMap(row -> row.transactionIds.stream())
                .collect(toSet());
    }

    String source() {
        return statement.source();
    }
}
